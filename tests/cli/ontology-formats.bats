#!/usr/bin/env bats
# The ontology formats, as a user meets them: through obo-index, in any container.

load common

setup() {
  cd "$BATS_TEST_TMPDIR" || return
  CASES=$DATA/cases
}

# Usage: edges_of ARGUMENT...
edges_of() {
  obo-index --quiet "$@"
  obo-index --dump edges
}

@test "the format is told from the content, whatever the name or the compression" {
  require_command xz zstd bzip2
  local file pack
  while read -r file pack; do
    edges_of "$CASES/$file" >expected
    [ -s expected ]
    tr '\n' '\r' <"$CASES/$file" | iconv -f UTF-8 -t UTF-16 | $pack >data.gaf
    edges_of data.gaf | diff expected -
    edges_of <($pack <"$CASES/$file") | diff expected -
  done <<<'mini-go.obo gzip
    entities.owl xz
    subclass-intersection.ttl zstd
    property-nodes.json bzip2
    mesh-positions.xml cat'
}

@test "a release is read from its folder, a tar or a zip, past whatever else it holds" {
  require_command zip
  mkdir -p release/Full/Terminology
  cp "$CASES"/rf2-full/* release/Full/Terminology
  printf 'see also\nalso see\n' >release/Readme_en.txt
  printf '%%PDF-1.4\0\0' >release/guide.pdf
  tar czf release.tgz release
  zip -qr release.zip release
  for path in release release.tgz release.zip; do
    run -0 edges_of --strict $path
    expect_rows '2000002|1000001|is_a' '3000003|2000002|is_a'
  done
}

@test "a folder with nothing to read is an error" {
  mkdir empty
  run -1 obo-index "$CASES/mini-go.obo" empty
  [[ $output == "obo-index: empty: it holds no file in a format that is read"* ]]
}

@test "--as-of reads the Full files of a release, and refuses a Snapshot" {
  mkdir -p release/{Full,Snapshot}
  for file in "$CASES"/rf2-full/*; do
    name=${file##*/}
    cp "$file" release/Full
    cp "$file" "release/Snapshot/${name/Full/Snapshot}"
  done
  run -0 edges_of --as-of 20190131 release/Snapshot release/Full
  [ "${#lines[@]}" -eq 4 ]
  run -1 obo-index --as-of 20190131 release/Snapshot
  [[ $output == *"--as-of needs the Full files" ]]
  run -2 obo-index --as-of yesterday release
}

@test "--mesh-joined and --mesh-categories change what is linked" {
  run -0 obo-index "$CASES/mesh-positions.xml"
  [[ $output == *": 6 terms in 7 positions, 5 edges" ]]
  run -0 obo-index --mesh-joined "$CASES/mesh-positions.xml"
  [[ $output == *": 6 terms, 5 edges" ]]
  edges_of --mesh-categories "$CASES/mesh-positions.xml" | grep -Fx "$(rows 'D900001|C|is_a')"
}

@test "--prefix shortens IRIs" {
  run -0 edges_of --prefix 'L=http://example.invalid/local#' "$CASES/property-nodes.json"
  expect_rows 'EX:2|EX:1|is_a' 'L:stem|EX:1|part_of'
  run -2 obo-index --prefix L "$CASES/property-nodes.json"
}

@test "the dump of the edges is itself an ontology" {
  edges_of "$CASES/has-part-cycle.obo" >edges
  edges_of edges | diff edges -
}

@test "a loss is reported once; --strict makes it an error and keeps the old index" {
  run -0 obo-index "$CASES/gci-qualifier.obo"
  [ "$(grep -c 'gci-qualifier.obo:12: .*(GCI): 2' <<<"$output")" -eq 1 ]
  edges_of "$CASES/mini-go.obo" >before
  run -1 obo-index --strict "$CASES/gci-qualifier.obo"
  [[ $output == *"gci-qualifier.obo:12: --strict allows no links left out"* ]]
  obo-index --dump edges | diff before -
}

@test "an endless text is refused before it fills the memory" {
  for start in '{"graphs": "' '<DescriptorRecordSet>' '<DescriptorRecordSet a="' '@base <a> . <a> <b> "'; do
    run -1 timeout 60 obo-index <(printf %s "$start" && tr '\0' x </dev/zero)
    [[ $output == *"longer than the limit of 64 MiB" ]]
  done
}

@test "what follows a tag of megabytes is read" {
  record='<DescriptorRecord><DescriptorUI>D1</DescriptorUI><DescriptorName><String>Last</String></DescriptorName></DescriptorRecord>'
  obo-index --quiet <(printf '<DescriptorRecordSet a="' && head -c 5000000 /dev/zero | tr '\0' x &&
    printf '">%s</DescriptorRecordSet>' "$record")
  run -0 obo-index --lookup <<<Last
  [[ $output == *D1$'\t'Last* ]]
}

@test "the NCBI taxonomy loads" {
  require_path /usr/share/EMBOSS/data/TAXONOMY/nodes.dmp
  [[ -z ${ONTO_SANITIZE:-} ]] || skip "too slow under a sanitizer"
  obo-index --quiet --strict /usr/share/EMBOSS/data/TAXONOMY
  run -0 obo-index --lookup <<<$'9606\ntaxon:9606\nhuman'
  expect_rows {9606,taxon:9606,human}'|NCBITaxon:9606|Homo sapiens|NA'
}
