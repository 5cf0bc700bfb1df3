# What the analyses share: the tools, a strict shell, and an index of DATA in the folder OUT.

EXAMPLES := $(dir $(abspath $(lastword $(MAKEFILE_LIST))))
DATA ?= $(EXAMPLES)data/go-2022.obo.gz $(EXAMPLES)data/human-2022.gaf.gz
OUT ?= out

export ONTO_DB = $(OUT)/onto.db
export PATH := $(or $(ONTO_BIN),$(EXAMPLES)../build/bin):$(PATH)
export LC_ALL = C
SHELL = bash
.SHELLFLAGS = -o pipefail -c
.DELETE_ON_ERROR:
.PHONY: all svg clean

all:

# $(call stamp,NAME,TEXT) is a file that is made anew whenever the text has changed.
stamp = $(OUT)/$(1).$(firstword $(shell cksum <<<'$(subst ',,$(2))')).stamp
$(OUT)/%.stamp:
	@mkdir -p $(OUT) && rm -f $(OUT)/$(basename $*).*.stamp && touch $@

$(ONTO_DB): $(DATA) $(call stamp,data,$(abspath $(DATA)))
	obo-index --quiet $(DATA)

%.svg: %.dot
	dot -Tsvg $< >$@

clean:
	rm -rf $(OUT)
