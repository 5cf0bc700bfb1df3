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

$(ONTO_DB): $(DATA)
	mkdir -p $(OUT)
	obo-index --quiet $^

%.svg: %.dot
	dot -Tsvg $< >$@

clean:
	rm -rf $(OUT)
