// Lists the ancestors of a biological process, or compares two processes or two genes.
#include <onto/onto.h>

#include <iostream>

namespace {

void list_ancestors(onto::Index& index, const std::string& term) {
  for (const std::string& id : index.ancestors(term)) {
    std::cout << id << '\t' << index.term_name(id) << '\n';
  }
}

void compare_terms(onto::Index& index, const std::string& a, const std::string& b) {
  const std::optional<unsigned> length = index.path_length(a, b);
  std::cout << a << '\t' << b << '\t' << (length ? std::to_string(*length) : "NA") << '\t'
            << index.term_similarity(a, b) << '\t' << index.term_similarity(a, b, "wang") << '\n';
}

void compare_genes(onto::Index& index, const std::string& a, const std::string& b) {
  const double lin = index.gene_similarity(a, b);
  std::cout << a << '\t' << b << '\t' << lin << '\t' << index.gene_similarity(a, b, "wang") << '\n';
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 3 && argc != 4) {
    std::cerr << "usage: compare INDEX TERM | compare INDEX TERM TERM | compare INDEX GENE GENE\n";
    return 2;
  }
  onto::IndexOptions options;
  options.name_space = "BP";
  onto::Index index(argv[1], options);

  if (argc == 3) {
    list_ancestors(index, argv[2]);
  } else if (const auto a = index.find_term(argv[2]), b = index.find_term(argv[3]); a && b) {
    compare_terms(index, *a, *b);
  } else {
    compare_genes(index, argv[2], argv[3]);
  }
} catch (const std::exception& error) {
  std::cerr << "compare: " << error.what() << '\n';
  return 1;
}
