#include "ui/view3d/gl_objects.h"

#include "core/base/error.h"

#include <QFile>
#include <QOpenGLContext>
#include <QOpenGLExtraFunctions>
#include <QOpenGLShaderProgram>

namespace greensward::ui {
namespace {

const void* bufferOffset(std::size_t bytes) {
    return reinterpret_cast<const void*>(bytes);
}

QByteArray shaderText(const char* name) {
    QFile file(QStringLiteral(":/shaders/") + name);
    if (!file.open(QIODevice::ReadOnly))
        throw SystemError(std::string("The shader ") + name + " is missing from the program");
    return file.readAll();
}

} // namespace

QOpenGLExtraFunctions& gl() {
    return *QOpenGLContext::currentContext()->extraFunctions();
}

GlName::GlName(GlKind kind) : kind_(kind) {
    switch (kind) {
    case GlKind::Texture:
        gl().glGenTextures(1, &id_);
        break;
    case GlKind::Buffer:
        gl().glGenBuffers(1, &id_);
        break;
    case GlKind::VertexArray:
        gl().glGenVertexArrays(1, &id_);
        break;
    case GlKind::Framebuffer:
        gl().glGenFramebuffers(1, &id_);
        break;
    }
}

GlName::~GlName() {
    switch (kind_) {
    case GlKind::Texture:
        gl().glDeleteTextures(1, &id_);
        break;
    case GlKind::Buffer:
        gl().glDeleteBuffers(1, &id_);
        break;
    case GlKind::VertexArray:
        gl().glDeleteVertexArrays(1, &id_);
        break;
    case GlKind::Framebuffer:
        gl().glDeleteFramebuffers(1, &id_);
        break;
    }
}

GlName& GlName::operator=(GlName&& other) noexcept {
    std::swap(kind_, other.kind_);
    std::swap(id_, other.id_);
    return *this;
}

void Texture::bind(GLenum target) const {
    gl().glActiveTexture(GL_TEXTURE0 + static_cast<GLenum>(unit_));
    gl().glBindTexture(target, id());
}

void Texture::allocate(QSize size, GLenum format, Filter filter, const void* pixels) {
    bind();
    const GLenum layout = format == GL_RGBA8 ? GL_RGBA : (format == GL_R32F ? GL_RED : GL_DEPTH_COMPONENT);
    gl().glTexImage2D(GL_TEXTURE_2D, 0, static_cast<GLint>(format), size.width(), size.height(), 0, layout,
                      format == GL_RGBA8 ? GL_UNSIGNED_BYTE : GL_FLOAT, pixels);
    for (const GLenum axis : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T})
        gl().glTexParameteri(GL_TEXTURE_2D, axis, unit_ == TextureUnit::Noise ? GL_REPEAT : GL_CLAMP_TO_EDGE);
    setFilter(filter);
    if (filter >= Filter::Mipmapped)
        gl().glGenerateMipmap(GL_TEXTURE_2D);
}

void Texture::setFilter(Filter filter) const {
    bind();
    const GLint magnify = filter == Filter::Linear || filter == Filter::Mipmapped ? GL_LINEAR : GL_NEAREST;
    const bool mipmapped = filter >= Filter::Mipmapped;
    const GLint shrink = filter == Filter::Quick ? GL_NEAREST_MIPMAP_NEAREST : GL_LINEAR_MIPMAP_NEAREST;
    gl().glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, magnify);
    gl().glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, mipmapped ? shrink : magnify);
}

void Texture::upload(const Grid<Colour>& pixels, Filter filter) {
    allocate({pixels.columns(), pixels.rows()}, GL_RGBA8, filter, pixels.data());
}

void Framebuffer::attach(std::initializer_list<const Texture*> colours, const Texture* depth) {
    gl().glBindFramebuffer(GL_FRAMEBUFFER, name_.id());
    std::vector<GLenum> targets;
    for (const Texture* colour : colours) {
        targets.push_back(GL_COLOR_ATTACHMENT0 + static_cast<GLenum>(targets.size()));
        gl().glFramebufferTexture2D(GL_FRAMEBUFFER, targets.back(), GL_TEXTURE_2D, colour->id(), 0);
    }
    if (depth != nullptr)
        gl().glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, depth->id(), 0);
    if (targets.empty())
        targets.push_back(GL_NONE);
    gl().glDrawBuffers(static_cast<GLsizei>(targets.size()), targets.data());
    gl().glReadBuffer(targets[0]);
    if (gl().glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE)
        throw SystemError("The graphics driver could not make a picture of this size");
}

void Framebuffer::bind(QSize viewport) const {
    gl().glBindFramebuffer(GL_FRAMEBUFFER, name_.id());
    gl().glViewport(0, 0, viewport.width(), viewport.height());
}

void pointAttributes(std::initializer_list<FloatAttribute> attributes, std::size_t stride, bool perInstance) {
    for (const FloatAttribute& attribute : attributes) {
        gl().glEnableVertexAttribArray(attribute.location);
        gl().glVertexAttribPointer(attribute.location, attribute.floats, GL_FLOAT, GL_FALSE,
                                   static_cast<GLsizei>(stride), bufferOffset(attribute.offset));
        gl().glVertexAttribDivisor(attribute.location, perInstance ? 1 : 0);
    }
}

void fillBuffer(GLenum target, const GlName& buffer, std::span<const std::byte> bytes, GLenum usage) {
    gl().glBindBuffer(target, buffer.id());
    gl().glBufferData(target, static_cast<GLsizeiptr>(bytes.size()), bytes.data(), usage);
}

GpuMesh::GpuMesh(const Mesh& mesh) : count_(static_cast<GLsizei>(mesh.indices.size())) {
    constexpr std::size_t paint = offsetof(Vertex, paint);
    bind();
    fillBuffer(GL_ARRAY_BUFFER, vertices_, std::as_bytes(std::span(mesh.vertices)), GL_STATIC_DRAW);
    fillBuffer(GL_ELEMENT_ARRAY_BUFFER, indices_, std::as_bytes(std::span(mesh.indices)), GL_STATIC_DRAW);
    pointAttributes({{0, 3, offsetof(Vertex, position)},
                     {1, 3, offsetof(Vertex, normal)},
                     {2, 2, offsetof(Vertex, uv)},
                     {5, 1, paint + offsetof(Paint, openness)}},
                    sizeof(Vertex));
    gl().glEnableVertexAttribArray(3);
    gl().glVertexAttribPointer(3, 4, GL_UNSIGNED_BYTE, GL_TRUE, sizeof(Vertex),
                               bufferOffset(paint + offsetof(Paint, colour)));
    gl().glEnableVertexAttribArray(4);
    gl().glVertexAttribPointer(4, 1, GL_UNSIGNED_BYTE, GL_FALSE, sizeof(Vertex),
                               bufferOffset(paint + offsetof(Paint, surface)));
}

void GpuMesh::bind() const {
    gl().glBindVertexArray(array_.id());
}

void GpuMesh::draw(std::size_t instances) const {
    if (count_ > 0)
        gl().glDrawElementsInstanced(GL_TRIANGLES, count_, GL_UNSIGNED_INT, nullptr, static_cast<GLsizei>(instances));
}

Program::Program(const char* vertexFile, std::initializer_list<const char*> fragmentFiles, const std::string& defines)
    : program_(std::make_unique<QOpenGLShaderProgram>()) {
    const QByteArray head = "#version 330 core\n" + QByteArray::fromStdString(defines);
    QByteArray fragment = head;
    for (const char* file : fragmentFiles)
        fragment += shaderText(file);
    if (!program_->addShaderFromSourceCode(QOpenGLShader::Vertex, head + shaderText(vertexFile)) ||
        !program_->addShaderFromSourceCode(QOpenGLShader::Fragment, fragment) || !program_->link())
        throw SystemError("The graphics driver rejected a shader: " + program_->log().toStdString());
    use();
    for (const TextureUnit unit : allOf<TextureUnit>())
        set(std::string(nameOf(unit)).c_str(), static_cast<int>(unit));
}

Program::~Program() = default;

const Program& Program::use() const {
    program_->bind();
    return *this;
}

const Program& Program::set(const char* name, int value) const {
    program_->setUniformValue(name, value);
    return *this;
}

const Program& Program::set(const char* name, float value) const {
    program_->setUniformValue(name, value);
    return *this;
}

const Program& Program::set(const char* name, glm::vec2 value) const {
    program_->setUniformValue(name, value.x, value.y);
    return *this;
}

const Program& Program::set(const char* name, Vec3 value) const {
    program_->setUniformValue(name, value.x, value.y, value.z);
    return *this;
}

const Program& Program::set(const char* name, glm::vec4 value) const {
    program_->setUniformValue(name, value.x, value.y, value.z, value.w);
    return *this;
}

const Program& Program::set(const char* name, const glm::mat3& value) const {
    gl().glUniformMatrix3fv(program_->uniformLocation(name), 1, GL_FALSE, &value[0][0]);
    return *this;
}

const Program& Program::set(const char* name, const glm::mat4& value) const {
    gl().glUniformMatrix4fv(program_->uniformLocation(name), 1, GL_FALSE, &value[0][0]);
    return *this;
}

std::string define(std::string_view name, int value) {
    return "#define " + std::string(name) + " " + std::to_string(value) + ".0\n";
}

} // namespace greensward::ui
