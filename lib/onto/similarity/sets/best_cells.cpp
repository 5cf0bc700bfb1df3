#include "onto/similarity/sets/best_cells.h"

#include "onto/base/highway.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "onto/similarity/sets/best_cells.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace onto::similarity::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

void BestCells(const double* cells, std::size_t rows, std::size_t columns, Orientation orientation,
               double* of_rows) {
  const hn::CappedTag<double, Cells::kChunk> d;
  const auto scale = hn::Set(d, orientation.scale);
  const auto offset = hn::Set(d, orientation.offset);
  const auto floor = hn::Set(d, orientation.floor);
  double* const of_columns = of_rows + rows;
  for (std::size_t j = 0; j < columns; j += hn::Lanes(d)) hn::StoreU(floor, d, of_columns + j);
  for (std::size_t i = 0; i < rows; ++i, cells += columns) {
    auto best = floor;
    for (std::size_t j = 0; j < columns; j += hn::Lanes(d)) {
      const auto oriented = hn::Add(offset, hn::Mul(scale, hn::LoadU(d, cells + j)));
      const auto counts = hn::And(hn::Ge(oriented, floor), hn::FirstN(d, columns - j));
      const auto value = hn::IfThenElse(counts, oriented, floor);
      best = hn::Max(best, value);
      hn::StoreU(hn::Max(hn::LoadU(d, of_columns + j), value), d, of_columns + j);
    }
    of_rows[i] = hn::GetLane(hn::MaxOfLanes(d, best));
  }
}

}  // namespace onto::similarity::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace onto::similarity {

void best_cells(const Cells& cells, std::size_t rows, std::size_t columns, Orientation orientation,
                Cells& best) {
  ONTO_DISPATCH(BestCells)(cells.data(), rows, columns, orientation, best.data());
}

}  // namespace onto::similarity
#endif
