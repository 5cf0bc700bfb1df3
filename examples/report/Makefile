# What do these genes have in common? All nine tools, ending in out/report.html.
#
#   make -j [GENES=my-genes.txt QUERY=word] [DATA='go.obo my.gaf']
HERE := $(dir $(abspath $(lastword $(MAKEFILE_LIST))))
GENES ?= $(HERE)genes.txt
QUERY ?= kidney
include $(HERE)../analysis.mk
AWK := awk -F '\t' -v OFS='\t'
LIST := $(GENES) $(ONTO_DB) $(call stamp,genes,$(GENES))

TABLES := themes pairs distances wholes candidates hubs

all: $(OUT)/report.html

$(OUT)/report.html: $(HERE)outline.txt $(TABLES:%=$(OUT)/%.tsv) \
                    $(OUT)/ancestors.svg $(OUT)/uroc.svg $(OUT)/levels.svg
	awk -v folder='$(OUT)' -f $(HERE)html.awk $< > $@
	@echo "Open $@"

$(OUT)/themes.tsv: $(LIST)
	grank --enrich -n BP $< | semsim --reduce 0.5 | \
	  $(AWK) 'BEGIN { print "term", "name", "genes", "q" } \
	          $$1 == $$9 && ++shown <= 6 { print $$1, $$2, $$3 " of " $$4, $$8 }' > $@

$(OUT)/theme.txt: $(OUT)/themes.tsv
	$(AWK) 'NR == 2 { print $$1 }' $< > $@

$(OUT)/ancestors.svg: $(OUT)/theme.txt
	closure --ancestors -r is_a --layout dot $< | dot -Tsvg > $@

$(OUT)/distances.tsv: $(OUT)/themes.tsv
	$(AWK) 'NR == 2 { first = $$1 } NR > 2 { print first, $$1, $$2 }' $< | ancspl --exact | \
	  $(AWK) 'BEGIN { print "theme", "edges from the first" } { print $$3, $$4 }' > $@

$(OUT)/wholes.tsv: $(OUT)/themes.tsv
	pog-build
	pog-build --dump | \
	  $(AWK) 'NR == FNR { name[$$1] = $$2; next } $$1 in name && $$3 == "asserted" { print name[$$1], $$2 }' $< - | \
	  obo-index --lookup -f 2 | $(AWK) 'BEGIN { print "theme", "is part of" } { print $$1, $$4 }' > $@

$(OUT)/pairs.tsv: $(LIST)
	semsim --genes -n BP --all --among $< --precision 3 | sort -k 3,3gr | \
	  obo-index --lookup --genes | obo-index --lookup --genes -f 2 | \
	  $(AWK) 'BEGIN { print "gene", "gene", "Lin" } NR <= 5 { print $$5, $$8, $$3 }' > $@

$(OUT)/candidates.tsv: $(LIST)
	grank --top 8 --precision 3 $< | obo-index --lookup --genes | \
	  $(AWK) 'BEGIN { print "gene", "name", "score" } { print $$2, $$NF, $$3 }' > $@

$(OUT)/ranking.tsv: $(ONTO_DB) $(call stamp,query,$(QUERY))
	prominence -q '$(QUERY)' --type term --precision 3 > $@

$(OUT)/hubs.tsv: $(OUT)/ranking.tsv
	$(AWK) 'BEGIN { print "term", "name", "PageRank" } NR <= 5 { print $$1, $$4, $$3 }' $< > $@

$(OUT)/uroc.svg: $(OUT)/ranking.tsv
	uroc -q '$(QUERY)' --baseline --type term --svg $@ $< > $(OUT)/uroc.tsv

$(OUT)/levels.svg: $(ONTO_DB)
	cdag-count -n CC --used --levels --entropy --budget 1 --svg $@ > $(OUT)/levels.tsv
