#include "core/gltf/gltf_document.h"

#include "core/base/error.h"

#include <algorithm>
#include <limits>
#include <png.h>
#include <sstream>
#include <tiny_gltf.h>

namespace greensward {
namespace {

constexpr const char* instancing = "EXT_mesh_gpu_instancing";
constexpr int noTarget = 0;

Vec3 yUp(Vec3 vector) {
    return {vector.x, vector.z, -vector.y};
}

Vec3 yUpScale(Vec3 scale) {
    return {scale.x, scale.z, scale.y};
}

glm::vec4 quaternionOf(float radians) {
    return {0, std::sin(radians / 2), 0, std::cos(radians / 2)};
}

std::vector<double> listOf(Vec3 vector) {
    return {vector.x, vector.y, vector.z};
}

Vec3 linearOf(Colour colour) {
    const auto channel = [](std::uint8_t byte) {
        const float share = static_cast<float>(byte) / 255;
        return share <= 0.04045F ? share / 12.92F : std::pow((share + 0.055F) / 1.055F, 2.4F);
    };
    return {channel(colour.red), channel(colour.green), channel(colour.blue)};
}

std::vector<unsigned char> pngOf(const Grid<Colour>& pixels) {
    png_image image{};
    image.version = PNG_IMAGE_VERSION;
    image.width = static_cast<png_uint_32>(pixels.columns());
    image.height = static_cast<png_uint_32>(pixels.rows());
    image.format = PNG_FORMAT_RGBA;
    image.flags = PNG_IMAGE_FLAG_FAST;
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    std::vector<unsigned char> bytes(size);
    if (png_image_write_to_memory(&image, bytes.data(), &size, 0, pixels.data(), 0, nullptr) == 0)
        throw SystemError(std::string("A texture could not be encoded: ") + image.message);
    bytes.resize(size);
    return bytes;
}

/// The triangles of one surface, with only the vertices that they use.
Mesh partOf(const Mesh& mesh, Surface surface) {
    Mesh part;
    std::vector<std::uint32_t> numbers(mesh.vertices.size());
    for (const std::uint32_t index : mesh.indices)
        if (mesh.vertices[index].paint.surface == surface) {
            if (numbers[index] == 0)
                numbers[index] = part.add(mesh.vertices[index]) + 1;
            part.indices.push_back(numbers[index] - 1);
        }
    return part;
}

template <class T>
int append(std::vector<T>& list, T item) {
    list.push_back(std::move(item));
    return static_cast<int>(list.size() - 1);
}

} // namespace

class GltfDocument::Writer {
public:
    Writer() {
        model.asset.generator = "Made by Greensward";
        model.buffers.emplace_back();
        model.defaultScene = append(model.scenes, {});
    }

    int addView(std::span<const std::byte> bytes, int target) {
        std::vector<unsigned char>& data = model.buffers[0].data;
        tinygltf::BufferView view;
        view.buffer = 0;
        view.byteOffset = data.size();
        view.byteLength = bytes.size();
        view.target = target;
        data.resize(data.size() + (bytes.size() + 3) / 4 * 4);
        std::ranges::copy(bytes, std::as_writable_bytes(std::span(data)).subspan(view.byteOffset).begin());
        return append(model.bufferViews, view);
    }

    /// An accessor of the float vector that `valueOf` gives for each item.
    template <class Items, class ValueOf>
    int addVectors(const Items& items, int target, ValueOf valueOf) {
        std::vector<decltype(valueOf(items[0]))> values;
        for (const auto& item : items)
            values.push_back(valueOf(item));
        tinygltf::Accessor accessor;
        accessor.bufferView = addView(std::as_bytes(std::span(values)), target);
        accessor.componentType = TINYGLTF_COMPONENT_TYPE_FLOAT;
        accessor.count = values.size();
        accessor.type = std::array{TINYGLTF_TYPE_VEC2, TINYGLTF_TYPE_VEC3, TINYGLTF_TYPE_VEC4}[values[0].length() - 2];
        for (int axis = 0; axis < values[0].length(); ++axis) {
            const auto [least, greatest] =
                std::ranges::minmax(values, {}, [axis](const auto& value) { return value[axis]; });
            accessor.minValues.push_back(least[axis]);
            accessor.maxValues.push_back(greatest[axis]);
        }
        return append(model.accessors, accessor);
    }

    tinygltf::Primitive primitiveOf(const Mesh& mesh, int material, bool coloured) {
        constexpr int target = TINYGLTF_TARGET_ARRAY_BUFFER;
        tinygltf::Accessor indices;
        indices.bufferView = addView(std::as_bytes(std::span(mesh.indices)), TINYGLTF_TARGET_ELEMENT_ARRAY_BUFFER);
        indices.componentType = TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT;
        indices.count = mesh.indices.size();
        indices.type = TINYGLTF_TYPE_SCALAR;
        tinygltf::Primitive primitive;
        primitive.mode = TINYGLTF_MODE_TRIANGLES;
        primitive.material = material;
        primitive.indices = append(model.accessors, indices);
        primitive.attributes["POSITION"] =
            addVectors(mesh.vertices, target, [](const Vertex& v) { return yUp(v.position); });
        primitive.attributes["NORMAL"] =
            addVectors(mesh.vertices, target, [](const Vertex& v) { return yUp(unit(v.normal)); });
        primitive.attributes["TEXCOORD_0"] = addVectors(mesh.vertices, target, [](const Vertex& v) { return v.uv; });
        if (coloured)
            primitive.attributes["COLOR_0"] =
                addVectors(mesh.vertices, target, [](const Vertex& v) { return linearOf(v.paint.colour); });
        return primitive;
    }

    int addMaterial(const std::string& name, const Grid<Colour>& pixels, int wrap) {
        const std::vector<unsigned char> png = pngOf(pixels);
        tinygltf::Image image;
        image.name = name;
        image.mimeType = "image/png";
        image.bufferView = addView(std::as_bytes(std::span(png)), noTarget);
        tinygltf::Sampler sampler;
        sampler.wrapS = sampler.wrapT = wrap;
        tinygltf::Texture texture;
        texture.source = append(model.images, image);
        texture.sampler = append(model.samplers, sampler);
        tinygltf::Material material;
        material.name = name;
        material.pbrMetallicRoughness.metallicFactor = 0;
        material.pbrMetallicRoughness.roughnessFactor = 0.9;
        material.pbrMetallicRoughness.baseColorTexture.index = append(model.textures, texture);
        return append(model.materials, material);
    }

    int materialOf(Surface surface) {
        std::optional<int>& index = surfaceMaterials_[surface];
        if (!index) {
            index = addMaterial(std::string(nameOf(surface)), textureOf(surface), TINYGLTF_TEXTURE_WRAP_REPEAT);
            model.materials[*index].doubleSided = true;
            model.materials[*index].alphaMode = surface >= firstCutOut ? "MASK" : "OPAQUE";
        }
        return *index;
    }

    int addNode(tinygltf::Node node, std::optional<int> group) {
        const int index = append(model.nodes, std::move(node));
        (group ? model.nodes[*group].children : model.scenes[0].nodes).push_back(index);
        return index;
    }

    tinygltf::Model model;

private:
    EnumArray<Surface, std::optional<int>> surfaceMaterials_;
};

GltfDocument::GltfDocument() : writer_(std::make_unique<Writer>()) {}

GltfDocument::~GltfDocument() = default;

int GltfDocument::addTexturedMaterial(const std::string& name, const Grid<Colour>& texture) {
    return writer_->addMaterial(name, texture, TINYGLTF_TEXTURE_WRAP_CLAMP_TO_EDGE);
}

int GltfDocument::addWaterMaterial() {
    tinygltf::Material material;
    material.name = "water";
    material.alphaMode = "BLEND";
    material.pbrMetallicRoughness.baseColorFactor = {0.04, 0.13, 0.17, 0.8};
    material.pbrMetallicRoughness.metallicFactor = 0;
    material.pbrMetallicRoughness.roughnessFactor = 0.06;
    return append(writer_->model.materials, material);
}

int GltfDocument::addMesh(const std::string& name, const Mesh& mesh, std::optional<int> material) {
    tinygltf::Mesh written;
    written.name = name;
    for (const Surface surface : allOf<Surface>())
        if (const Mesh part = partOf(mesh, surface); !part.empty())
            written.primitives.push_back(
                writer_->primitiveOf(part, material ? *material : writer_->materialOf(surface), !material));
    return append(writer_->model.meshes, written);
}

int GltfDocument::addGroup(const std::string& name) {
    tinygltf::Node node;
    node.name = name;
    return writer_->addNode(node, {});
}

void GltfDocument::addNode(const std::string& name, int mesh, const Placement& placement, std::optional<int> group) {
    const glm::vec4 rotation = quaternionOf(placement.radians);
    tinygltf::Node node;
    node.name = name;
    node.mesh = mesh;
    node.translation = listOf(yUp(placement.position));
    node.rotation = {rotation.x, rotation.y, rotation.z, rotation.w};
    node.scale = listOf(yUpScale(placement.scale));
    writer_->addNode(std::move(node), group);
}

void GltfDocument::addInstances(const std::string& name, int mesh, std::span<const Placement> placements, int group) {
    using Json = tinygltf::Value;
    const Json::Object attributes{
        {"TRANSLATION",
         Json(writer_->addVectors(placements, noTarget, [](const Placement& p) { return yUp(p.position); }))},
        {"ROTATION",
         Json(writer_->addVectors(placements, noTarget, [](const Placement& p) { return quaternionOf(p.radians); }))},
        {"SCALE",
         Json(writer_->addVectors(placements, noTarget, [](const Placement& p) { return yUpScale(p.scale); }))}};
    tinygltf::Node node;
    node.name = name;
    node.mesh = mesh;
    node.extensions[instancing] = Json(Json::Object{{"attributes", Json(attributes)}});
    writer_->addNode(node, group);
    writer_->model.extensionsUsed = {instancing};
}

std::string GltfDocument::glb() const {
    std::ostringstream stream;
    tinygltf::TinyGLTF library;
    // The images are in the buffer already.
    library.SetImageWriter(nullptr, nullptr);
    if (!library.WriteGltfSceneToStream(&writer_->model, stream, false, true))
        throw SystemError("The glTF file could not be put together");
    return std::move(stream).str();
}

} // namespace greensward
