#!/usr/bin/env bats
# Indexes that earlier releases wrote.

load common

# Between them, these read every kind of array.
ask_everything() {
  obo-index --info | grep -v '^format'
  for table in terms edges annotations graph-nodes graph-edges; do obo-index --dump $table; done
  rows GO:0000020 GO:0000006 Swelling 'TIP ÉLONGATION' | obo-index --strict --lookup
  rows P1 uno two | obo-index --strict --lookup --genes
  obo-index --search growth
  closure
  closure --annotations --slim slim
  semsim --all -m lin,wang
  semsim --genes --all -n BP --exclude-evidence IEA
  grank -q ONE
  prominence -q kinase
  cdag-count -n BP
}

@test "each frozen index answers as a fresh one does, and can be added to" {
  for frozen in "$DATA"/index-format-*; do
    cd "$(mktemp -d -p "$BATS_TEST_TMPDIR")"
    cp "$frozen"/* .
    tar -xzf onto.db.tar.gz
    obo-index --check
    obo-index --quiet -d fresh.db terms.obo genes.gaf nodes.tsv edges.tsv
    ONTO_DB=fresh.db ask_everything >expected
    ask_everything >answers
    diff expected answers

    printf '[Term]\nid: GO:0000007\nis_a: GO:0000002\n' >more.obo
    for db in fresh.db onto.db; do obo-index --quiet -d $db --add more.obo; done
    ONTO_DB=fresh.db ask_everything >expected
    ask_everything >answers
    diff expected answers
    grep -q GO:0000007 answers
  done
}
