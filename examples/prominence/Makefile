# The comparison of Shafer, Isganitis and Yona (2006): the UROC of each model, weighting and search
# strategy, beside a random order, a ranking by degree and the best possible order.
#
#   make                      GO and the human genes
#   make FILES='nodes.tsv edges.tsv' TYPE=protein QUERIES='stromelysin,heat shock' OUT=mine
FILES ?= ../data/go-2022.obo.gz ../data/human-2022.gaf.gz
QUERIES ?= ubiquitin,kinase,collagen
TYPE ?= gene
MODELS ?= pagerank centrality authorities katz
WEIGHTINGS ?= principal max weighted-max weighted-sum
# More options for prominence, such as --normalise or --without paper.
OPTIONS ?=
OUT ?= out

export PATH := $(or $(ONTO_BIN),$(abspath ../../build/bin)):$(PATH)
export ONTO_DB := $(OUT)/onto.db
export QUERIES TYPE OPTIONS
METHODS := $(foreach model,$(MODELS),$(addprefix $(model).,$(WEIGHTINGS))) degree.principal

.PHONY: show clean FORCE
.DELETE_ON_ERROR:

show: $(OUT)/comparison.tsv
	@expand -t 13,27,37,49,61,73,85,97 $<

$(OUT)/comparison.tsv: $(METHODS:%=$(OUT)/%.rows) $(OUT)/baselines.rows
	@printf 'model,weighting,strategy,%s\n' "$$QUERIES" | tr , '\t' | cat - $^ >$@

$(OUT)/baselines.rows: $(ONTO_DB) $(OUT)/settings score.sh
	@./score.sh baselines >$@

$(OUT)/%.rows: $(ONTO_DB) $(OUT)/settings score.sh
	@./score.sh $(subst ., ,$*) >$@

$(ONTO_DB): $(FILES) $(OUT)/inputs
	@obo-index $(FILES)

# These two change only when the variables do, so that make knows what to do again.
remember = mkdir -p $(@D); echo "$(1)" | cmp -s - $@ || echo "$(1)" >$@
$(OUT)/inputs: FORCE
	@$(call remember,$(FILES))
$(OUT)/settings: FORCE
	@$(call remember,$$QUERIES $$TYPE $$OPTIONS $(METHODS))

clean:
	rm -rf $(ONTO_DB) $(addprefix $(OUT)/,*.rows comparison.tsv inputs settings)
