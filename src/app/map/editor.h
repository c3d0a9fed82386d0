/* Edits one map of the document: a canvas, the tools, and the live statistics. */

#pragma once

#include "src/app/widgets/panel.h"

#define CMZ_TYPE_EDITOR (cmz_editor_get_type ())
G_DECLARE_FINAL_TYPE (CmzEditor, cmz_editor, CMZ, EDITOR, CmzPanel)

/* Opens a window that edits an alias of @panel's document. */
void cmz_edit_alias (CmzPanel *panel, guint alias);
