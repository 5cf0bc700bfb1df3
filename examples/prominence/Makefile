# The comparison of Shafer, Isganitis and Yona (2006): the UROC of each model, weighting and search
# strategy, beside a random order, a ranking by degree and the best possible order.
#
#   make                      GO and the human genes
#   make FILES='nodes.tsv edges.tsv' TYPE=protein QUERIES='stromelysin,heat shock' OUT=mine
HERE := $(dir $(abspath $(lastword $(MAKEFILE_LIST))))
ifdef FILES
DATA = $(FILES)
endif
export QUERIES ?= ubiquitin,kinase,collagen
export TYPE ?= gene
MODELS ?= pagerank centrality authorities katz
WEIGHTINGS ?= principal max weighted-max weighted-sum
# More options for prominence, such as --normalise or --without paper.
export OPTIONS ?=
include $(HERE)../analysis.mk

METHODS := $(foreach model,$(MODELS),$(addprefix $(model).,$(WEIGHTINGS))) degree.principal
ROWS := $(METHODS:%=$(OUT)/%.rows) $(OUT)/baselines.rows

all: $(OUT)/comparison.tsv
	@expand -t 13,27,37,49,61,73,85,97 $<

$(OUT)/comparison.tsv: $(ROWS) $(call stamp,methods,$(METHODS))
	@printf 'model,weighting,strategy,%s\n' "$$QUERIES" | tr , '\t' | cat - $(ROWS) >$@

$(ROWS): $(OUT)/%.rows: $(HERE)score.sh $(ONTO_DB) $(call stamp,search,$(QUERIES) $(TYPE) $(OPTIONS))
	@$< $(subst ., ,$*) >$@
