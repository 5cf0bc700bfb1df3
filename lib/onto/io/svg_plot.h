#pragma once
#include <span>
#include <string>
#include <vector>

namespace onto {

/// One named set of points. A point that is not finite, or not positive on a logarithmic axis, is
/// left out and breaks a line or a band.
struct PlotSeries {
  enum class Kind { kLine, kDashedLine, kScatter, kBand };

  std::string name;  ///< For the legend; empty for none.
  Kind kind = Kind::kLine;
  std::vector<double> x;
  std::vector<double> y;      ///< For a band, its lower edge.
  std::vector<double> upper;  ///< For a band only.
  int colour = -1;            ///< A number in the palette; by default, the series' own number.
};

/// The range of an axis follows from the data.
struct PlotAxis {
  std::string label;
  bool logarithmic = false;
  bool from_zero = false;
};

struct PlotPanel {
  std::string title;
  PlotAxis x;
  PlotAxis y;
  std::vector<PlotSeries> series;
};

/// An SVG document of the panels side by side, with round ticks and a legend under each. All text
/// is escaped. Scattered points that fall on one pixel are drawn once, which bounds the size.
std::string draw_svg(std::span<const PlotPanel> panels);

}  // namespace onto
