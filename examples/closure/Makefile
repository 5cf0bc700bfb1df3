# What follows from GO's links: how many of each kind, a picture, and what regulates the cell cycle.
#
#   make                          the results go to out/
#   make TERM_ID=GO:0006915 OUT=apoptosis
#
# The pictures are DOT files; `make svg` draws them with Graphviz.

include $(dir $(lastword $(MAKEFILE_LIST)))../analysis.mk

TERM_ID ?= GO:0007049
CHOICE := $(call stamp,term,$(TERM_ID))

all: $(addprefix $(OUT)/,counts.tsv indirect.tsv regulators.tsv ancestors.dot)
svg: $(OUT)/ancestors.svg

# relation provenance links
$(OUT)/counts.tsv: $(ONTO_DB)
	closure | awk -F'\t' '{ n[$$2 "\t" $$4]++ } END { for (kind in n) print kind "\t" n[kind] }' | sort >$@

# The processes that regulate the term through another, with the sign and the chain of links.
$(OUT)/indirect.tsv: $(ONTO_DB) $(CHOICE)
	echo $(TERM_ID) | \
	  closure --descendants --explain -r indirectly_positively_regulates,indirectly_negatively_regulates | \
	  cut -f2,3,7 >$@

# gene relation symbol, for the genes that experiments show to regulate the term.
$(OUT)/regulators.tsv: $(ONTO_DB) $(CHOICE)
	closure --annotations --regulates --evidence experimental | \
	  awk -F'\t' '$$2 == "$(TERM_ID)" && $$3 ~ /regulator_of/ { print $$1 "\t" $$3 }' | \
	  obo-index --lookup --genes | cut -f1,2,4 >$@

$(OUT)/ancestors.dot: $(ONTO_DB) $(CHOICE)
	echo $(TERM_ID) | closure --ancestors --layout dot >$@
