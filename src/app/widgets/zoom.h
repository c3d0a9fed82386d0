/* The wheel, the gestures, the keys and the buttons that zoom and pan a picture. */

#pragma once

#include <gtk/gtk.h>

typedef struct
{
  /* Zooms by @factor around the pixel @x, @y. A @factor of 0 fits the picture. */
  void (*zoom) (gpointer owner, double factor, double x, double y);
  /* Moves the picture by so many pixels. */
  void (*pan) (gpointer owner, double dx, double dy);
  /* The picture has no other use for the left button and the arrow keys, so they pan too. */
  gboolean is_passive;
  /* The untranslated names of the buttons that zoom out, fit and zoom in. */
  const char *names[3];
} CmzZoomKind;

/* Has @area call the functions of @kind, which must be static, with @owner. Adds the buttons to
 * @box, unless that is NULL. */
void cmz_zoom_attach (GtkWidget *area, const CmzZoomKind *kind, gpointer owner, GtkBox *box);
