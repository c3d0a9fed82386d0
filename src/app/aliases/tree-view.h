/* The tree of a deck. A click or the arrow keys view the game from another map, which changes
 * nothing in the document until that map is made the real one. */

#pragma once

#include "src/app/widgets/panel.h"

#define CMZ_TYPE_TREE_VIEW (cmz_tree_view_get_type ())
G_DECLARE_FINAL_TYPE (CmzTreeView, cmz_tree_view, CMZ, TREE_VIEW, CmzPanel)
