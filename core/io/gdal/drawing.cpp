#include "core/io/drawing.h"

#include "core/base/error.h"
#include "core/io/files.h"
#include "core/io/gdal/session.h"

#include <fmt/core.h>
#include <gdal_priv.h>
#include <ogrsf_frmts.h>

namespace greensward {
namespace {

using namespace gdal;

constexpr std::size_t largestTemplateBytes = std::size_t{1} << 20;
/// A group's value holds at most 250 bytes.
constexpr std::size_t longestTextBytes = 240;
/// Above the handles of GDAL's templates; GDAL numbers its own entities round those that it finds.
constexpr int firstLayerHandle = 0x1000;
constexpr std::string_view textPlaceholder = "TEXT_TO_COME";

/// Gives a header variable another value.
void setVariable(std::string& header, std::string_view name, int value) {
    const std::size_t found = header.find(fmt::format("\n{}\n", name));
    if (found == std::string::npos)
        throw SystemError(fmt::format("GDAL's DXF template has no {}.", name));
    const std::size_t start = header.find('\n', found + name.size() + 2) + 1;
    header.replace(start, header.find('\n', start) - start, std::to_string(value));
}

/// GDAL's own header says inches, and would give every layer one colour.
std::string headerFor(const CadDrawing& drawing) {
    constexpr int metres = 6;
    const char* file = CPLFindFile("gdal", "header.dxf");
    std::string header = file != nullptr ? headOf(file, largestTemplateBytes) : "";
    std::erase(header, '\r');
    setVariable(header, "$INSUNITS", metres);
    setVariable(header, "$MEASUREMENT", 1);
    std::string layers;
    int handle = firstLayerHandle;
    for (const CadLayer& layer : drawing.layers)
        layers +=
            fmt::format("LAYER\n  5\n{:X}\n330\n2\n100\nAcDbSymbolTableRecord\n100\nAcDbLayerTableRecord\n  2\n{}\n"
                        " 70\n0\n 62\n{}\n  6\nContinuous\n370\n-3\n390\nF\n  0\n",
                        handle++, layer.name, static_cast<int>(layer.colour));
    return header.insert(header.find("ENDTAB", header.find("\nLAYER\n")), layers);
}

/// MTEXT in Windows-1252 that shows `text` literally.
std::string literalText(const std::string& text) {
    const std::unique_ptr<wchar_t, decltype(&VSIFree)> decoded(
        CPLRecodeToWChar(text.c_str(), CPL_ENC_UTF8, CPL_ENC_UCS2), VSIFree);
    std::string literal;
    for (const wchar_t* next = decoded.get(); *next != 0 && literal.size() < longestTextBytes; ++next) {
        const auto code = static_cast<unsigned>(*next);
        const bool startsCode = code == '%' && (next[1] == '%' || next[1] == '<');
        if (code == '\\' || code == '{' || code == '}')
            literal += {'\\', static_cast<char>(code)};
        else if (code == '^')
            literal += "^ ";
        else if (code < ' ' || (code >= 0x7F && code < 0xA0))
            literal += ' ';
        else if (code > 0xFF || startsCode)
            literal += fmt::format("\\U+{:04X}", code <= 0xFFFF ? code : 0xFFFD);
        else
            literal += static_cast<char>(code);
    }
    return literal;
}

class DxfWriter {
public:
    DxfWriter(GDALDataset& dataset, const Session& session, Point origin)
        : session_(session), origin_(origin), blocks_(dataset.CreateLayer("blocks")),
          entities_(dataset.CreateLayer("entities")) {
        session_.check(blocks_ != nullptr && entities_ != nullptr, "making a DXF file");
    }

    void add(const CadBlock& block) {
        for (const CadLine& line : block.lines) {
            OGRFeature feature(blocks_->GetLayerDefn());
            feature.SetField("Block", block.name.c_str());
            setLine(feature, line, Point(0));
            session_.check(blocks_->CreateFeature(&feature) == OGRERR_NONE, "adding a block");
        }
    }

    void add(const CadLayer& layer) {
        for (const CadLine& line : layer.lines)
            addEntity(layer, [&](OGRFeature& feature) { setLine(feature, line, origin_); });
        for (const CadInsert& insert : layer.inserts)
            addEntity(layer, [&](OGRFeature& feature) {
                const std::array scale{insert.size.x, insert.size.y, 1.0};
                feature.SetField("BlockName", std::string(insert.block).c_str());
                feature.SetField("BlockScale", static_cast<int>(scale.size()), scale.data());
                feature.SetField("BlockAngle", insert.degrees);
                setPoint(feature, insert.position, insert.elevation);
            });
        for (const CadText& text : layer.texts)
            addEntity(layer, [&](OGRFeature& feature) {
                feature.SetStyleString(fmt::format("LABEL(t:\"{}\",s:{:.3f}g)", textPlaceholder, text.height).c_str());
                setPoint(feature, text.position, 0);
            });
    }

private:
    template <class Fill>
    void addEntity(const CadLayer& layer, Fill fill) {
        OGRFeature feature(entities_->GetLayerDefn());
        feature.SetField("Layer", layer.name.c_str());
        fill(feature);
        session_.check(entities_->CreateFeature(&feature) == OGRERR_NONE, "adding to a DXF file");
    }

    void setPoint(OGRFeature& feature, Point position, double elevation) const {
        const OGRPoint point(origin_.x + position.x, origin_.y + position.y, elevation);
        feature.SetGeometry(&point);
    }

    static void setLine(OGRFeature& feature, const CadLine& line, Point origin) {
        OGRLinearRing ring;
        OGRLineString open;
        OGRSimpleCurve& curve = line.closed ? ring : open;
        for (const Point point : line.points)
            curve.addPoint(origin.x + point.x, origin.y + point.y, line.elevation);
        OGRPolygon polygon;
        polygon.addRing(&ring);
        feature.SetGeometry(line.closed ? static_cast<OGRGeometry*>(&polygon) : &open);
    }

    const Session& session_;
    Point origin_;
    OGRLayer* blocks_;
    OGRLayer* entities_;
};

/// GDAL's escaping lets braces and percent codes through, so the texts go in afterwards.
std::string withTexts(std::string bytes, const CadDrawing& drawing) {
    std::size_t at = 0;
    for (const CadLayer& layer : drawing.layers)
        for (const CadText& text : layer.texts) {
            const std::string literal = literalText(text.text);
            at = bytes.find(textPlaceholder, at);
            bytes.replace(at, textPlaceholder.size(), literal);
            at += literal.size();
        }
    return bytes;
}

} // namespace

std::string dxfBytes(const CadDrawing& drawing) {
    Session session;
    session.set("DXF_WRITE_HATCH", "FALSE");
    const MemoryFile headerFile("dxf");
    headerFile.write(headerFor(drawing));
    const MemoryFile file("dxf");
    CPLStringList options;
    options.SetNameValue("HEADER", headerFile.name());
    Dataset dataset(driverNamed("DXF").Create(file.name(), 0, 0, 0, GDT_Unknown, options));
    session.check(dataset != nullptr, "making a DXF file");
    DxfWriter writer(*dataset, session, drawing.origin);
    for (const CadBlock& block : drawing.blocks)
        writer.add(block);
    for (const CadLayer& layer : drawing.layers)
        writer.add(layer);
    dataset.reset();
    session.check(true, "closing a DXF file");
    // Group 999 is a comment.
    return fmt::format("999\n{}\n", ownFileMark) + withTexts(file.bytes(), drawing);
}

} // namespace greensward
