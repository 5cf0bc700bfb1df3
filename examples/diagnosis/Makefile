# Ranks all diseases for one patient's phenotypes. The Human Phenotype Ontology is not shipped here:
# take hp.obo or hp.json, and phenotype.hpoa, from https://hpo.jax.org.
#
#   make HPO=hp.json DISEASES=phenotype.hpoa [PATIENT=my-patient.txt]
HERE := $(dir $(abspath $(lastword $(MAKEFILE_LIST))))
HPO ?= hp.obo
DISEASES ?= phenotype.hpoa
PATIENT ?= $(HERE)patient.txt
DATA = $(HPO) $(DISEASES)
include $(HERE)../analysis.mk

all: $(OUT)/ranking.tsv

# A rare phenotype says more than a common one, so the information content comes from the diseases.
# The patient shows only some signs of the disease, so the match runs one way.
$(OUT)/ranking.tsv: $(PATIENT) $(ONTO_DB) $(call stamp,patient,$(PATIENT))
	obo-index --lookup --strict $(PATIENT) | awk -F '\t' '!/^#/ { print $$(NF - 2) }' | paste -s -d , | \
	  semsim --sets --top 10 -m resnik --ic annotation --combine best-match --explain | \
	  obo-index --lookup --genes -f 2 | \
	  awk -F '\t' -v OFS='\t' '{ print $$2, $$3, $$NF, $$4 }' > $@
	@cut -f 1-3 $@
