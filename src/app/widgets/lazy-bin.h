/* Stands in for a page or a tab, and builds it when it is first shown. Building them all with the
 * window would freeze the other windows.
 *
 * Properties: "child-type", the GType of the widget to build, which must be registered.
 */

#pragma once

#include <adwaita.h>

#define CMZ_TYPE_LAZY_BIN (cmz_lazy_bin_get_type ())
G_DECLARE_FINAL_TYPE (CmzLazyBin, cmz_lazy_bin, CMZ, LAZY_BIN, AdwBin)

/* Builds the child now, if that has not been done. The result is borrowed. */
GtkWidget *cmz_lazy_bin_ensure_child (CmzLazyBin *self);
