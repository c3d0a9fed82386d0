#include "src/app/play/host-panel.h"

#include <math.h>

#include "charts/map-view.h"
#include "maze/base/i18n.h"
#include "src/app/aliases/giveaway-bar.h"
#include "src/app/widgets/form.h"
#include "src/app/widgets/helpers.h"
#include "src/host/host.h"
#include "src/host/qr-code.h"

struct _CmzHostPanel
{
  CmzPanel parent_instance;

  CmzForm *form;
  GtkButton *toggle;
  GtkWidget *invitation;
  GtkWidget *area;
  GtkLabel *link;
  GtkDropDown *addresses;
  GtkWidget *loopback_note;

  gboolean on_network;
  guint port;
  CmzSession *session;
  CmzHost *host;
};

G_DEFINE_FINAL_TYPE (CmzHostPanel, cmz_host_panel, CMZ_TYPE_PANEL)

/* The QR code is black on white even in the dark style, because some cameras cannot read it
 * inverted. */
static void
draw (gpointer self, cairo_t *cr, CmzRect bounds)
{
  g_autofree char *link = cmz_host_get_link (CMZ_HOST_PANEL (self)->host);
  g_autoptr (CmzMap) code = cmz_qr_code_new (link);
  const CmzView view = cmz_view_fit (code, bounds, INFINITY);

  cmz_set_color (cr, 0xffffff, 1);
  cmz_add_rounded_rectangle (
      cr, (CmzRect){ view.x, view.y, view.cell * code->width, view.cell * code->height }, 8);
  cairo_fill (cr);
  cmz_set_color (cr, 0x000000, 1);
  cmz_draw_cells (cr, code, view, code->cells, CMZ_REPORT_WALL);
}

static void
on_address_chosen (CmzHostPanel *self)
{
  const guint index = gtk_drop_down_get_selected (self->addresses);

  if (self->host == NULL || index == GTK_INVALID_LIST_POSITION)
    return;
  cmz_server_choose_address (cmz_host_get_server (self->host), index);

  g_autofree char *link = cmz_host_get_link (self->host);
  /* A hyphen at the end of a line would be read as a part of the token. */
  g_autofree char *markup = g_markup_printf_escaped (
      "<a href=\"%s\"><span insert_hyphens=\"false\">%s</span></a>", link, link);
  gtk_label_set_markup (self->link, markup);
  gtk_widget_queue_draw (self->area);
}

static void
show_addresses (CmzHostPanel *self)
{
  const GArray *addresses = cmz_server_get_addresses (cmz_host_get_server (self->host));
  g_autoptr (GtkStringList) labels = gtk_string_list_new (NULL);

  for (guint i = 0; i < addresses->len; i++)
    {
      const CmzAddress *address = &g_array_index (addresses, CmzAddress, i);

      gtk_string_list_take (labels, address->interface != NULL ? g_strdup_printf (
                                        "%s (%s)", address->text, address->interface)
                                                               : g_strdup (address->text));
    }
  gtk_drop_down_set_model (self->addresses, G_LIST_MODEL (labels));
  gtk_widget_set_visible (GTK_WIDGET (self->addresses), addresses->len > 1);
  gtk_widget_set_visible (
      self->loopback_note,
      g_str_equal (g_array_index (addresses, CmzAddress, 0).text, CMZ_LOOPBACK));
  on_address_chosen (self);
}

static void
on_toggle (CmzHostPanel *self)
{
  g_autofree char *title = cmz_document_get_name (cmz_panel_get_document (self));
  g_autoptr (GError) error = NULL;

  if (self->host != NULL)
    g_clear_pointer (&self->host, cmz_host_free);
  else
    self->host =
        cmz_host_new (self->session, title, self->on_network ? CMZ_ALL_ADDRESSES : CMZ_LOOPBACK,
                      self->port, &error);
  cmz_show_error (self, _ ("Cannot Host the Game"), error);

  gtk_button_set_label (self->toggle, self->host != NULL ? _ ("Stop _Hosting") : _ ("_Host"));
  gtk_widget_set_visible (GTK_WIDGET (self->form), self->host == NULL);
  gtk_widget_set_visible (self->invitation, self->host != NULL);
  if (self->host != NULL)
    show_addresses (self);
}

void
cmz_host_panel_set_session (CmzHostPanel *self, CmzSession *session)
{
  self->session = g_object_ref (session);
}

static void
cmz_host_panel_dispose (GObject *object)
{
  CmzHostPanel *self = CMZ_HOST_PANEL (object);

  g_clear_pointer (&self->host, cmz_host_free);
  g_clear_object (&self->session);
  G_OBJECT_CLASS (cmz_host_panel_parent_class)->dispose (object);
}

static void
cmz_host_panel_class_init (CmzHostPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = cmz_host_panel_dispose;
  g_type_ensure (CMZ_TYPE_GIVEAWAY_BAR);
  gtk_widget_class_set_template_from_resource (widget_class, CMZ_UI ("host-panel"));
  gtk_widget_class_bind_template_child (widget_class, CmzHostPanel, form);
  gtk_widget_class_bind_template_child (widget_class, CmzHostPanel, toggle);
  gtk_widget_class_bind_template_child (widget_class, CmzHostPanel, invitation);
  gtk_widget_class_bind_template_child (widget_class, CmzHostPanel, area);
  gtk_widget_class_bind_template_child (widget_class, CmzHostPanel, link);
  gtk_widget_class_bind_template_child (widget_class, CmzHostPanel, addresses);
  gtk_widget_class_bind_template_child (widget_class, CmzHostPanel, loopback_note);
  gtk_widget_class_bind_template_callback (widget_class, on_toggle);
  gtk_widget_class_bind_template_callback (widget_class, on_address_chosen);
}

static void
cmz_host_panel_init (CmzHostPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  cmz_area_set_draw (self->area, draw, self);
  cmz_form_add_switch (self->form, _ ("Local network"),
                       _ ("Phones need this. Without it, only this computer can join"),
                       &self->on_network);
  cmz_form_add_whole (self->form, _ ("Port"), _ ("0 for any free one"), &self->port, 0,
                      G_MAXUINT16);
}
