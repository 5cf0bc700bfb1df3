# The part-of graph of GO, and what the method of the GRank paper finds in it for three genes of
# kidney development.
#
#   make                          the results go to out/
#   make GENES=PAX6,SOX2 OUT=eye
#
# The picture is a DOT file; `make svg` draws it with Graphviz.

include $(dir $(lastword $(MAKEFILE_LIST)))../analysis.mk

GENES ?= LHX1,JAG1,PAX2
CHOICE := $(call stamp,genes,$(GENES))

all: $(addprefix $(OUT)/,edges.tsv terms.tsv genes.tsv wholes.dot)
svg: $(OUT)/wholes.svg

$(OUT)/edges.tsv: $(ONTO_DB)
	pog-build
	pog-build --dump -n BP --header >$@

$(OUT)/terms.tsv: $(ONTO_DB) $(CHOICE)
	grank -q $(GENES) -n BP --terms --header >$@

$(OUT)/genes.tsv: $(ONTO_DB) $(CHOICE)
	grank -q $(GENES) -n BP --method grank --explain --header >$@

# The best term, with all that it is part of.
$(OUT)/wholes.dot: $(OUT)/terms.tsv
	pog-build -n BP --layout dot --above "$$(awk 'NR == 2 { print $$1 }' $<)" >$@
