# How many annotations does GO allow, and how little of that do the human genes use? The study of
# Peng, Jiang and Radivojac (2018), level by level, with pictures.
#
#   make                          the cellular components; the results go to out/
#   make NAMESPACE=MF BUDGET=60 OUT=functions

NAMESPACE ?= CC
BUDGET ?= 10
include $(dir $(lastword $(MAKEFILE_LIST)))../analysis.mk

COUNT = cdag-count -n $(NAMESPACE) --budget $(BUDGET)
CHOICE := $(call stamp,count,$(COUNT))

all: $(addprefix $(OUT)/,all.tsv used.tsv random.tsv)

# Every term; also all.svg.
$(OUT)/all.tsv: $(ONTO_DB) $(CHOICE)
	$(COUNT) --levels --log10 -H --svg $(OUT)/all.svg >$@

# The terms in use on the evidence that the study accepts, and their entropy; also used.svg.
$(OUT)/used.tsv: $(ONTO_DB) $(CHOICE)
	$(COUNT) --levels --log10 -H --svg $(OUT)/used.svg \
	  --used --evidence experimental,TAS,IC --entropy >$@

# One annotation out of all that the first three levels allow.
$(OUT)/random.tsv: $(ONTO_DB) $(CHOICE)
	$(COUNT) --level 3 --sample 1 | tr , '\n' | obo-index --lookup | cut -f 1,3 >$@
