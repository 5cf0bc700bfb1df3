#include "onto/io/svg_plot.h"

#include <gtest/gtest.h>

#include <cmath>

#include "onto/io/plot_scale.h"

namespace onto {
namespace {

std::string ticks(const PlotAxis& axis, const std::vector<double>& values) {
  const PlotScale scale(axis, values);
  std::string labels;
  for (const auto& tick : scale.ticks()) labels += tick.label + " ";
  return labels;
}

std::size_t count(std::string_view text, std::string_view part) {
  std::size_t found = 0;
  for (std::size_t at = 0; (at = text.find(part, at)) != std::string_view::npos; ++at) ++found;
  return found;
}

TEST(PlotScale, HasRoundTicksAroundTheValues) {
  EXPECT_EQ(ticks({}, {-0.13, 0.31}), "-0.2 -0.1 0 0.1 0.2 0.3 0.4 ");
  EXPECT_EQ(ticks({}, {1, 2, 3}), "1 2 3 ");
  EXPECT_EQ(ticks({.from_zero = true}, {2e9, 2.4e9, NAN}), "0 5e8 1e9 1.5e9 2e9 2.5e9 ");
  EXPECT_EQ(ticks({.logarithmic = true}, {0, 0.3, 20}), "0.1 1 10 100 ");
  EXPECT_EQ(ticks({}, {}), "0 1 2 ");
}

TEST(SvgPlot, KeepsTextAsText) {
  const std::string text = "<a href=\"x\">&\x01";
  const PlotPanel panel{text, {text}, {text}, {{text, PlotSeries::Kind::kLine, {1, 2}, {3, 4}}}};
  EXPECT_EQ(count(draw_svg({&panel, 1}), ">&lt;a href=&quot;x&quot;&gt;&amp; </text>"), 4);
}

TEST(SvgPlot, DrawsEachPixelOnceAndNothingThatIsNoNumber) {
  const PlotPanel panel{
      .series = {{"", PlotSeries::Kind::kScatter, {0, 1e-9, 1, NAN}, {0, 0, 1, 1}}}};
  const std::string svg = draw_svg({&panel, 1});
  EXPECT_EQ(count(svg, "<circle"), 2);
  EXPECT_EQ(count(svg, "nan"), 0);
}

}  // namespace
}  // namespace onto
