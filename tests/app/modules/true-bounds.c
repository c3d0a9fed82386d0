/* A GIO module that the tests load into the app, so that AT-SPI tells where a widget really is.
 *
 * GTK 4.18 finds a widget's place by adding up its bounds and those of its ancestors. Each is
 * counted from inside the parent's padding, so the sum falls short by all the padding on the way.
 * Here each is counted from the parent's outer edge. Nothing changes in what the app draws. */

#include <gtk/gtk.h>

/* The linters read this file on older systems too, where it is not built. */
#if GTK_CHECK_VERSION(4, 10, 0)

static gboolean (*get_original_bounds) (GtkAccessible *, int *, int *, int *, int *);

static gboolean
get_bounds (GtkAccessible *accessible, int *x, int *y, int *width, int *height)
{
  GtkWidget *widget = GTK_WIDGET (accessible);
  GtkWidget *parent = gtk_widget_get_parent (widget);
  graphene_rect_t inner, outer;

  if (!get_original_bounds (accessible, x, y, width, height))
    return FALSE;
  /* The tests allow for a window's own border. */
  if (parent != NULL && !GTK_IS_ROOT (parent) && gtk_widget_compute_bounds (widget, parent, &inner)
      && gtk_widget_compute_bounds (parent, parent, &outer))
    {
      *x = (int) (inner.origin.x - outer.origin.x);
      *y = (int) (inner.origin.y - outer.origin.y);
    }
  return TRUE;
}

static gboolean
on_realize (GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer data)
{
  GtkAccessibleInterface *methods = GTK_ACCESSIBLE_GET_IFACE (g_value_get_object (values));

  if (methods->get_bounds == get_original_bounds)
    methods->get_bounds = get_bounds;
  return TRUE;
}

void
g_io_module_load (GIOModule *module)
{
  const GtkAccessibleInterface *methods =
      g_type_interface_peek (g_type_class_ref (GTK_TYPE_WIDGET), GTK_TYPE_ACCESSIBLE);

  g_type_module_use (G_TYPE_MODULE (module));
  get_original_bounds = methods->get_bounds;
  g_signal_add_emission_hook (g_signal_lookup ("realize", GTK_TYPE_WIDGET), 0, on_realize, NULL,
                              NULL);
}

void
g_io_module_unload (GIOModule *module)
{
}

#endif
