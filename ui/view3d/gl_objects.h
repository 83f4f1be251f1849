#pragma once

#include "core/mesh/mesh.h"

#include <QSize>
#include <QString>
#include <glm/mat3x3.hpp>
#include <memory>
#include <qopengl.h>
#include <utility>

class QOpenGLExtraFunctions;
class QOpenGLShaderProgram;

// Owners of OpenGL's objects. They are made, used and destroyed while one and the same context is current.

namespace greensward::ui {

QOpenGLExtraFunctions& gl();

enum class GlKind : std::uint8_t { Texture, Buffer, VertexArray, Framebuffer };

class GlName {
public:
    explicit GlName(GlKind kind);
    ~GlName();
    GlName(GlName&& other) noexcept : kind_(other.kind_), id_(std::exchange(other.id_, 0)) {}
    GlName& operator=(GlName&& other) noexcept;

    GLuint id() const { return id_; }

private:
    GlKind kind_;
    GLuint id_ = 0;
};

enum class Filter : std::uint8_t {
    Nearest,
    Linear,
    Mipmapped,
    Blocky, ///< Mipmapped, but enlarged into squares.
    Quick   ///< The nearest texel of the nearest mipmap, which software OpenGL reads several times faster than a blend.
};

/// Each texture has its own unit for good, and every program's sampler of that name reads it.
enum class TextureUnit : std::uint8_t {
    Surfaces,
    Noise,
    SpriteColours,
    SpriteNormals,
    GroundColours,
    GroundEdges,
    GroundRelief,
    FloorShade,
    Shadows,
    Colours,
    Normals,
    Depths,
    Lit,
    Reflections,
    Spare
};
constexpr auto enumNames(TextureUnit) {
    return names("surfaces", "noise", "spriteColours", "spriteNormals", "groundColours", "groundEdges", "groundRelief",
                 "floorShade", "shadows", "colours", "normals", "depths", "lit", "reflections", "spare");
}

class Texture {
public:
    explicit Texture(TextureUnit unit) : unit_(unit) {}

    /// `format` is GL_RGBA8, GL_R32F or GL_DEPTH_COMPONENT32F.
    void allocate(QSize size, GLenum format, Filter filter, const void* pixels = nullptr);
    void upload(const Grid<Colour>& pixels, Filter filter);
    void setFilter(Filter filter) const;
    /// Makes it the texture that later calls to OpenGL change.
    void bind(GLenum target = GL_TEXTURE_2D) const;
    GLuint id() const { return name_.id(); }

private:
    TextureUnit unit_;
    GlName name_{GlKind::Texture};
};

class Framebuffer {
public:
    /// Throws `SystemError` when the driver cannot draw into these textures.
    void attach(std::initializer_list<const Texture*> colours, const Texture* depth);
    void bind(QSize viewport) const;

private:
    GlName name_{GlKind::Framebuffer};
};

/// One vertex attribute that is made of floats.
struct FloatAttribute {
    GLuint location = 0;
    int floats = 0;
    std::size_t offset = 0;
};

/// Points the attributes at the bound array buffer.
void pointAttributes(std::initializer_list<FloatAttribute> attributes, std::size_t stride, bool perInstance = false);

void fillBuffer(GLenum target, const GlName& buffer, std::span<const std::byte> bytes, GLenum usage);

class GpuMesh {
public:
    explicit GpuMesh(const Mesh& mesh = {});

    void bind() const;
    /// Draws the bound mesh.
    void draw(std::size_t instances = 1) const;

private:
    GlName array_{GlKind::VertexArray};
    GlName vertices_{GlKind::Buffer};
    GlName indices_{GlKind::Buffer};
    GLsizei count_;
};

class Program {
public:
    /// Files under shaders/. The fragment shader is its files one after another, and `defines` goes before both
    /// shaders. Throws `SystemError` with the compiler's words.
    Program(const char* vertexFile, std::initializer_list<const char*> fragmentFiles, const std::string& defines = {});
    ~Program();

    const Program& use() const;
    /// These set a uniform of the program in use; one that the program lacks is ignored.
    const Program& set(const char* name, int value) const;
    const Program& set(const char* name, float value) const;
    const Program& set(const char* name, glm::vec2 value) const;
    const Program& set(const char* name, Vec3 value) const;
    const Program& set(const char* name, glm::vec4 value) const;
    const Program& set(const char* name, const glm::mat3& value) const;
    const Program& set(const char* name, const glm::mat4& value) const;

private:
    std::unique_ptr<QOpenGLShaderProgram> program_;
};

/// A line that defines a constant for a shader.
std::string define(std::string_view name, int value = 1);

} // namespace greensward::ui
