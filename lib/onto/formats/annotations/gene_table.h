#pragma once
#include "onto/formats/format.h"

namespace onto {

/// Any table with genes in one column and their terms in others, one or several to a cell, as
/// topGO, goatools, BioMart, UniProt and spreadsheets write them. The ontology shows which columns
/// hold terms, so the tables are kept until it has been read.
bool is_gene_table(const Sample& sample);
std::unique_ptr<Reader> make_gene_table_reader(Builder& builder);

}  // namespace onto
