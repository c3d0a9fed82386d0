/* The editor's fields, shared by editor.c and editor-tools.c. */

#pragma once

#include "maze/brush.h"
#include "src/app/map/canvas.h"
#include "src/app/map/editor.h"
#include "src/app/model/job.h"
#include "src/app/widgets/figures.h"

struct _CmzEditor
{
  CmzPanel parent_instance;

  CmzCanvas *canvas;
  CmzFigures *statistics;
  GtkRevealer *warning;
  GtkToggleButton *room_tool;
  GtkToggleButton *lock_tool;
  GtkToggleButton *waypoint_tool;
  GtkToggleButton *pan_tool;

  guint number;    /* 0 for the real map, or an alias's index plus 1 */
  guint n_aliases; /* the size of the set when an alias was opened */
  CmzMap *map;
  char *look; /* while the theme is shown, the challenge's `extra`, which holds it */
  CmzJob *survey_job;
  CmzJob *solve_job;

  /* The stroke under way. */
  CmzBrush brush;
  gboolean panning;
  CmzMap *before;
  graphene_point_t last;
};

/* Makes the canvas answer to the pointer and the keys. */
void cmz_editor_init_tools (CmzEditor *self);
