#include "ui/view3d/scene_picture.h"

#include "ui/view3d/gl_session.h"
#include "ui/view3d/viewpoints.h"

namespace greensward::ui {

QImage scenePicture(const DesignPtr& design, Viewpoint viewpoint, QSize size, Daylight daylight) {
    if (size.isEmpty() || std::max(size.width(), size.height()) > largestPictureSide)
        throw InputError("Each side of a picture must be from 1 to " + std::to_string(largestPictureSide) + " pixels");
    const GlSurface surface;
    GlSession session(surface);
    Shot shot{prepareScene(design, daylight.season), {}, daylight.hour, size};
    shot.camera = cameraFor(*shot.scene, viewpoint, shot.aspect());
    return session.draw(shot, Quality::Refined);
}

} // namespace greensward::ui
