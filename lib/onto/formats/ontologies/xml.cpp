#include "onto/formats/ontologies/xml.h"

#define XML_DTD  // Declares the limits on entities.
#include <expat.h>

#include <algorithm>
#include <exception>

#include "onto/formats/ontologies/limits.h"

namespace onto {
namespace {

class XmlParser {
 public:
  XmlParser(InputFile& file, Losses& losses, XmlHandler& handler)
      : file_(file), losses_(losses), handler_(handler) {
    XML_Parser parser = parser_.get();
    XML_SetUserData(parser, this);
    XML_SetBillionLaughsAttackProtectionMaximumAmplification(parser, kMostEntityGrowth);
    XML_SetElementHandler(parser, call<&XmlParser::start>, call<&XmlParser::end>);
    XML_SetCharacterDataHandler(parser, call<&XmlParser::add_text>);
    XML_SetEntityDeclHandler(parser, call<&XmlParser::declare_entity>);
    XML_SetSkippedEntityHandler(parser, call<&XmlParser::skip_entity>);
  }

  void run() {
    // Before 2.6, expat reads an unfinished tag anew at each feed, so the feeds grow with the tag.
    std::string held;
    std::size_t unparsed = 0;
    std::string_view chunk = skip_blank_start();
    for (std::int64_t fed = 0; !chunk.empty(); chunk = file_.text.next_chunk()) {
      if (!held.empty() || chunk.size() < unparsed) chunk = held.append(chunk);
      if (chunk.size() < unparsed && unparsed + chunk.size() <= kMostTokenBytes) continue;
      feed(chunk);
      fed += static_cast<std::int64_t>(chunk.size());
      held.clear();
      parsed_ = std::max<std::int64_t>(parsed_, XML_GetCurrentByteIndex(parser_.get()));
      unparsed = fed - parsed_;
      if (unparsed > kMostTokenBytes) refuse_size();
    }
    if (!held.empty()) feed(held);
    feed({});
  }

 private:
  // An exception must not pass through expat's frames.
  template <auto Method, class... Args>
  static void call(void* user_data, Args... args) {
    auto& self = *static_cast<XmlParser*>(user_data);
    try {
      if (!self.failure_) (self.*Method)(args...);
    } catch (...) {
      self.failure_ = std::current_exception();
      XML_StopParser(self.parser_.get(), XML_FALSE);
    }
  }

  // XML allows nothing before its declaration, but people's files have blank lines there.
  std::string_view skip_blank_start() {
    for (std::string_view chunk; !(chunk = file_.text.next_chunk()).empty();) {
      const std::string_view blank = chunk.substr(0, chunk.find_first_not_of(" \t\n"));
      skipped_lines_ += std::count(blank.begin(), blank.end(), '\n');
      if (blank.size() < chunk.size()) return chunk.substr(blank.size());
    }
    return {};
  }

  void feed(std::string_view chunk) {
    const auto status =
        XML_Parse(parser_.get(), chunk.data(), static_cast<int>(chunk.size()), chunk.empty());
    if (failure_) std::rethrow_exception(failure_);
    if (status == XML_STATUS_OK) return;
    const XML_Error code = XML_GetErrorCode(parser_.get());
    if (code == XML_ERROR_AMPLIFICATION_LIMIT_BREACH) {
      throw Error("{}: entities expand past the limit of {} times the file's size", where(),
                  kMostEntityGrowth);
    }
    const bool cut_off = code == XML_ERROR_NO_ELEMENTS || code == XML_ERROR_UNCLOSED_TOKEN;
    throw Error("{}: bad XML: {}", where(),
                cut_off ? "the file is cut off" : XML_ErrorString(code));
  }

  Place place() const { return file_.at(skipped_lines_ + XML_GetCurrentLineNumber(parser_.get())); }
  std::string where() const { return losses_.where(place()); }
  [[noreturn]] void refuse_size() const {
    throw Error("{}: a text or a tag is longer than the limit of {} MiB", where(),
                kMostTokenBytes >> 20);
  }

  void start(const char* name, const char** attributes) {
    if (++depth_ > kMostNesting) {
      throw Error("{}: elements nest deeper than the limit of {}", where(), kMostNesting);
    }
    text_.clear();
    handler_.start(name, attributes, place());
  }

  void end(const char* /*name*/) {
    --depth_;
    handler_.end(text_);
    text_.clear();
  }

  void add_text(const char* text, int size) {
    if (text_.size() + size > kMostTokenBytes) refuse_size();
    text_.append(text, size);
  }

  void declare_entity(const char* name, int /*is_parameter*/, const char* value, int /*size*/,
                      const char* /*base*/, const char* /*system_id*/, const char* /*public_id*/,
                      const char* /*notation*/) {
    if (++entities_ > kMostEntities) {
      throw Error("{}: more entities are declared than the limit of {}", where(), kMostEntities);
    }
    if (value == nullptr) losses_.lose("external entities not read", place(), name);
  }

  void skip_entity(const char* name, int /*is_parameter*/) {
    losses_.lose("undeclared entities left out", place(), name);
  }

  InputFile& file_;
  Losses& losses_;
  XmlHandler& handler_;
  // The text is UTF-8 by now, whatever it declares.
  std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_{
      XML_ParserCreateNS("UTF-8", ' '), XML_ParserFree};
  std::exception_ptr failure_;
  std::string text_;
  std::size_t depth_ = 0;
  std::size_t entities_ = 0;
  std::uint64_t skipped_lines_ = 0;
  std::int64_t parsed_ = 0;
};

}  // namespace

void parse_xml(InputFile& file, Losses& losses, XmlHandler& handler) {
  XmlParser(file, losses, handler).run();
}

std::string_view from_root_element(std::string_view text) {
  if (!text.starts_with('<')) return {};
  while (text.starts_with("<?") || text.starts_with("<!")) {
    const std::size_t next = text.find('<', text.starts_with("<!--") ? text.find("-->") : 1);
    if (next == std::string_view::npos) return {};
    text.remove_prefix(next);
  }
  return text;
}

}  // namespace onto
