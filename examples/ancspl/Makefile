# How close does AncSPL come to the true shortest path? The study of Lastra-Díaz, Lara-Clares and
# García-Serrano (2022), on random pairs of terms.
#
#   make                                  the whole GO under one root, by is_a
#   make DATA=/usr/share/wordnet NAMESPACE=noun OUT=wordnet
HERE := $(dir $(abspath $(lastword $(MAKEFILE_LIST))))
NAMESPACE ?=
PAIRS ?= 100000
include $(HERE)../analysis.mk
ONLY := $(NAMESPACE:%=-n %)

all: $(OUT)/study.tsv

$(OUT)/study.tsv: $(OUT)/scores.tsv
	awk -F '\t' -v OFS='\t' '{ exact += $$3 == $$4; near += $$4 - $$3 <= 2 } \
	  END { print "share exact", exact / NR; print "share within 2", near / NR }' $< > $@
	uroc --correlate -f 3,4 $< | cut -f 2 | sed 's/^/pearson, rada\t/' >> $@
	uroc --correlate -f 5,6 $< | cut -f 2 | sed 's/^/pearson, leacock-chodorow\t/' >> $@
	uroc --correlate -f 7,8 $< | cut -f 2 | sed 's/^/pearson, cosw-jc\t/' >> $@
	@cat $@

$(OUT)/scores.tsv: $(OUT)/pairs.tsv
	semsim --compat hesml $(ONLY) $< > $@ \
	  -m rada,ancspl-rada,leacock-chodorow,ancspl-leacock-chodorow,cosw-jc,ancspl-cosw-jc

$(OUT)/pairs.tsv: $(ONTO_DB) $(call stamp,pairs,$(PAIRS) $(ONLY))
	obo-index --dump terms $(ONLY) | awk -v pairs=$(PAIRS) -v OFS='\t' \
	  'function any() { return term[1 + int(rand() * NR)] } { term[NR] = $$1 } \
	  END { srand(1); while (pairs--) print any(), any() }' > $@
