#include "onto/formats/annotations/qualifier.h"

#include "onto/base/text.h"
#include "onto/formats/fields.h"

namespace onto {

void read_qualifier(std::string_view column, Statement& statement, std::string& storage) {
  storage.clear();
  for_each_part(column, '|', [&](std::string_view part) {
    for (std::string_view word; !(word = take_word(part)).empty();) {
      if (equal_ignoring_case(word, "NOT")) {
        statement.flags |= Annotation::kNegated;
      } else {
        if (!storage.empty()) storage += '|';
        storage += word;
      }
    }
  });
  statement.qualifier = storage;
}

}  // namespace onto
