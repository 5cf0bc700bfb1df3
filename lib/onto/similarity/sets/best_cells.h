#pragma once
#include "onto/similarity/formula.h"
#include "onto/similarity/workspace.h"

namespace onto::similarity {

/// Fills `best` with the best oriented score of each row of `cells`, and then of each column.
void best_cells(const Cells& cells, std::size_t rows, std::size_t columns, Orientation orientation,
                Cells& best);

}  // namespace onto::similarity
