/* What the pointer and the keys do on the canvas. */

#include "maze/base/i18n.h"
#include "src/app/map/editor-private.h"
#include "src/app/widgets/helpers.h"

/* What the chosen tool does when it is put down on @cell. */
static CmzBrush
choose_brush (CmzEditor *self, CmzPoint cell, gboolean opposite)
{
  const gboolean inside = cmz_map_contains (self->map, cell);

  if (gtk_toggle_button_get_active (self->lock_tool))
    return opposite || (inside && cmz_map_is_locked (self->map, cmz_map_index (self->map, cell)))
               ? CMZ_BRUSH_UNLOCK
               : CMZ_BRUSH_LOCK;
  if (cmz_map_is_start_or_end (self->map, cell))
    return cmz_point_equal (cell, self->map->start) ? CMZ_BRUSH_START : CMZ_BRUSH_END;
  if (gtk_toggle_button_get_active (self->waypoint_tool))
    return opposite || cmz_map_report (self->map, cell) >= CMZ_REPORT_WAYPOINT
               ? CMZ_BRUSH_NO_WAYPOINT
               : CMZ_BRUSH_WAYPOINT;
  return gtk_toggle_button_get_active (self->room_tool) != opposite ? CMZ_BRUSH_ROOM
                                                                    : CMZ_BRUSH_WALL;
}

/* A dragged start, end or waypoint is put on the map as it was before the stroke, so that it leaves
 * no trail. */
static void
paint (CmzEditor *self, CmzPoint from, CmzPoint to)
{
  const gboolean drags = self->brush > CMZ_BRUSH_UNLOCK;

  if (drags && !cmz_map_contains (self->before, to))
    return;

  g_autoptr (CmzMap) map = cmz_map_paint (drags ? self->before : self->map, self->brush, from, to);
  cmz_canvas_set_cursor (self->canvas, to, FALSE);
  cmz_document_commit_map (cmz_panel_get_document (self), self->number, map, self);
}

static void
begin_stroke (CmzEditor *self, CmzBrush brush, CmzPoint cell)
{
  self->brush = brush;
  cmz_set_map (&self->before, self->map);
  paint (self, cell, cell);
}

static void
end_stroke (CmzEditor *self)
{
  cmz_set_map (&self->before, NULL);
  cmz_document_end_gesture (cmz_panel_get_document (self));
}

static void
on_drag_begin (CmzEditor *self, double x, double y, GtkGestureSingle *gesture)
{
  const guint button = gtk_gesture_single_get_current_button (gesture);
  const CmzPoint cell = cmz_canvas_find_cell (self->canvas, x, y);

  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  self->last = GRAPHENE_POINT_INIT (x, y);
  self->panning = button == GDK_BUTTON_MIDDLE || gtk_toggle_button_get_active (self->pan_tool);
  if (!self->panning)
    begin_stroke (self, choose_brush (self, cell, button == GDK_BUTTON_SECONDARY), cell);
}

static void
on_drag_update (CmzEditor *self, double dx, double dy, GtkGestureDrag *gesture)
{
  double x;
  double y;

  gtk_gesture_drag_get_start_point (gesture, &x, &y);
  const CmzPoint from = cmz_canvas_find_cell (self->canvas, self->last.x, self->last.y);
  const CmzPoint to = cmz_canvas_find_cell (self->canvas, x + dx, y + dy);

  if (self->panning)
    cmz_canvas_pan (self->canvas, x + dx - self->last.x, y + dy - self->last.y);
  else if (self->before != NULL && !cmz_point_equal (from, to))
    paint (self, from, to);
  self->last = GRAPHENE_POINT_INIT (x + dx, y + dy);
}

static void
on_motion (CmzEditor *self, double x, double y)
{
  const CmzBrush brush = choose_brush (self, cmz_canvas_find_cell (self->canvas, x, y), FALSE);
  const gboolean grabs = gtk_toggle_button_get_active (self->pan_tool) || brush == CMZ_BRUSH_START
                         || brush == CMZ_BRUSH_END;

  gtk_widget_set_cursor_from_name (GTK_WIDGET (self->canvas), grabs ? "grab" : "crosshair");
}

static void
describe_cursor (CmzEditor *self)
{
  const CmzPoint cell = cmz_canvas_get_cursor (self->canvas);
  g_autofree char *text =
      g_strdup_printf (cmz_map_report (self->map, cell) == CMZ_REPORT_WALL ? _ ("Wall at %d,%d")
                                                                           : _ ("Room at %d,%d"),
                       cell.x, cell.y);

  gtk_accessible_update_property (GTK_ACCESSIBLE (self->canvas),
                                  GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, text, -1);
}

static gboolean
on_key (CmzEditor *self, guint key, guint code, GdkModifierType modifiers)
{
  const CmzPoint cell = cmz_canvas_get_cursor (self->canvas);
  const CmzDirection direction = cmz_get_arrow (key);

  if (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK) || self->before != NULL)
    return GDK_EVENT_PROPAGATE;

  if (direction != CMZ_N_DIRECTIONS)
    cmz_canvas_set_cursor (self->canvas, cmz_point_step (cell, direction), TRUE);
  else if (key == GDK_KEY_space || key == GDK_KEY_Return)
    begin_stroke (self, choose_brush (self, cell, FALSE), cell);
  else if (key == GDK_KEY_Delete || key == GDK_KEY_BackSpace)
    begin_stroke (self, CMZ_BRUSH_ROOM, cell);
  else if (key == GDK_KEY_s || key == GDK_KEY_e)
    begin_stroke (self, key == GDK_KEY_s ? CMZ_BRUSH_START : CMZ_BRUSH_END, cell);
  else
    return GDK_EVENT_PROPAGATE;
  end_stroke (self);
  describe_cursor (self);
  gtk_window_set_focus_visible (GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))), TRUE);
  return GDK_EVENT_STOP;
}

void
cmz_editor_init_tools (CmzEditor *self)
{
  GtkEventController *drag = g_object_new (GTK_TYPE_GESTURE_DRAG, "button", 0, NULL);
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkEventController *keys = gtk_event_controller_key_new ();

  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (on_drag_begin), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_drag_update), self);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (end_stroke), self);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key), self);
  gtk_widget_add_controller (GTK_WIDGET (self->canvas), drag);
  gtk_widget_add_controller (GTK_WIDGET (self->canvas), motion);
  gtk_widget_add_controller (GTK_WIDGET (self->canvas), keys);
}
