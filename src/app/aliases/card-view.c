/* GtkGridView makes widgets for thirty rows, seen or not, and hundreds of cards take too long to
 * make and to draw. So its items are empty slots of a card's size, and only the slots that are in
 * sight get a card, a few in each frame. */

#include "src/app/aliases/card-view.h"

#include "src/app/aliases/alias-card.h"

/* How many cards are added in one frame. */
#define CARDS_PER_FRAME 8

struct _CmzCardView
{
  AdwBin parent_instance;

  GtkScrolledWindow *scroller;
  GtkSelectionModel *selection;
  /* An empty string for each alias. A card needs only its position, so an edit need not replace the
   * items, which would lose the scroll position and the focus. */
  GtkStringList *places;

  GArray *order;
  GPtrArray *items;  /* the GtkListItems, which the grid owns */
  GPtrArray *spares; /* cards without a slot */
  int side;
  GtkRequisition card_size;
  guint tick;
  gboolean is_laid_out; /* the slots have been placed since the last change */
  guint activated;      /* the position of the card that is about to be compared */
  guint activation;     /* the idle source that will do that, or 0 */
};

G_DEFINE_FINAL_TYPE (CmzCardView, cmz_card_view, ADW_TYPE_BIN)

static guint selection_changed;

static AdwBin *
get_slot (CmzCardView *self, guint i)
{
  return ADW_BIN (gtk_list_item_get_child (self->items->pdata[i]));
}

static gboolean
is_in_sight (CmzCardView *self, GtkListItem *item)
{
  graphene_rect_t place;

  /* One more row each way is kept ready for scrolling. */
  return gtk_list_item_get_position (item) < self->order->len
         && gtk_widget_compute_bounds (gtk_list_item_get_child (item), GTK_WIDGET (self), &place)
         && place.size.height > 0 && place.origin.y > -2 * place.size.height
         && place.origin.y < gtk_widget_get_height (GTK_WIDGET (self)) + (double) place.size.height;
}

static void
update_card (CmzCardView *self, GtkListItem *item, GtkWidget *card)
{
  const guint position = gtk_list_item_get_position (item);

  if (card != NULL && position < self->order->len)
    cmz_alias_card_show (CMZ_ALIAS_CARD (card), g_array_index (self->order, guint, position),
                         self->side);
}

static void
add_card (CmzCardView *self, guint i)
{
  g_autoptr (GtkWidget) card = self->spares->len > 0
                                   ? g_ptr_array_steal_index (self->spares, self->spares->len - 1)
                                   : g_object_ref_sink (g_object_new (CMZ_TYPE_ALIAS_CARD, NULL));

  update_card (self, self->items->pdata[i], card);
  adw_bin_set_child (get_slot (self, i), card);
}

/* Keeps the card of slot @i, if it has one, for another slot. */
static void
spare_card (CmzCardView *self, guint i)
{
  GtkWidget *card = adw_bin_get_child (get_slot (self, i));

  if (card != NULL)
    {
      g_ptr_array_add (self->spares, g_object_ref (card));
      adw_bin_set_child (get_slot (self, i), NULL);
    }
}

/* Gives every slot the size of @card, and returns whether that is a new size. */
static gboolean
resize_slots (CmzCardView *self, GtkWidget *card)
{
  GtkRequisition size;

  gtk_widget_get_preferred_size (card, &size, NULL);
  if (size.width == self->card_size.width && size.height == self->card_size.height)
    return FALSE;
  self->card_size = size;
  for (guint i = 0; i < self->items->len; i++)
    gtk_widget_set_size_request (GTK_WIDGET (get_slot (self, i)), size.width, size.height);
  return TRUE;
}

static gboolean
fill_slots (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  CmzCardView *self = CMZ_CARD_VIEW (widget);
  GtkWidget *sample = NULL;
  guint n_added = 0;

  for (guint i = 0; i < self->items->len; i++)
    {
      GtkWidget *card = adw_bin_get_child (get_slot (self, i));
      const gboolean is_seen = is_in_sight (self, self->items->pdata[i]);

      if (card == NULL && is_seen && n_added++ < CARDS_PER_FRAME)
        add_card (self, i);
      else if (card != NULL && is_seen)
        sample = card;
      else if (card != NULL && gtk_widget_get_focus_child (card) == NULL)
        spare_card (self, i);
    }

  /* A tick comes before the layout, so it takes one more to see where a change put the slots. */
  const gboolean is_resized = sample != NULL && resize_slots (self, sample);
  if (n_added == 0 && !is_resized && self->is_laid_out)
    self->tick = 0;
  self->is_laid_out = TRUE;
  return self->tick != 0;
}

static void
queue_filling (CmzCardView *self)
{
  self->is_laid_out = FALSE;
  if (self->tick == 0)
    self->tick = gtk_widget_add_tick_callback (GTK_WIDGET (self), fill_slots, NULL, NULL);
}

static void
update_cards (CmzCardView *self)
{
  for (guint i = 0; i < self->items->len; i++)
    update_card (self, self->items->pdata[i], adw_bin_get_child (get_slot (self, i)));
  queue_filling (self);
}

static void
on_moved (CmzCardView *self, GParamSpec *pspec, GtkListItem *item)
{
  if (self->items == NULL || gtk_list_item_get_child (item) == NULL)
    return;
  update_card (self, item, adw_bin_get_child (ADW_BIN (gtk_list_item_get_child (item))));
  queue_filling (self);
}

static void
on_setup (CmzCardView *self, GtkListItem *item)
{
  gtk_list_item_set_child (item, g_object_new (ADW_TYPE_BIN, "width-request", self->card_size.width,
                                               "height-request", self->card_size.height, NULL));
  g_ptr_array_add (self->items, item);
  g_signal_connect_object (item, "notify::position", G_CALLBACK (on_moved), self,
                           G_CONNECT_SWAPPED);
}

static void
on_teardown (CmzCardView *self, GtkListItem *item)
{
  if (self->items != NULL)
    g_ptr_array_remove (self->items, item);
}

static gboolean
compare_activated (gpointer data)
{
  CmzCardView *self = data;

  self->activation = 0;
  if (self->activated < self->order->len)
    gtk_widget_activate_action (GTK_WIDGET (self), "aliases.compare", "u",
                                g_array_index (self->order, guint, self->activated));
  return G_SOURCE_REMOVE;
}

/* GTK 4.18 miscounts presses if a modal window opens while it still handles the double click. */
static void
on_activate (CmzCardView *self, guint position)
{
  self->activated = position;
  if (self->activation == 0)
    self->activation = g_idle_add (compare_activated, self);
}

static void
on_selection_changed (CmzCardView *self)
{
  g_signal_emit (self, selection_changed, 0);
}

void
cmz_card_view_set_order (CmzCardView *self, GArray *order)
{
  const guint present = self->order->len;
  const guint kept = MIN (order->len, present);
  g_autofree const char **added = g_new0 (const char *, order->len - kept + 1);
  g_autoptr (GtkBitset) selected = gtk_bitset_new_empty ();
  g_autoptr (GtkBitset) all = gtk_bitset_new_range (0, kept);
  CmzSet chosen;

  cmz_card_view_get_selection (self, chosen);
  for (guint position = 0; order->len == present && position < present; position++)
    if (cmz_set_has (chosen, g_array_index (order, guint, position)))
      gtk_bitset_add (selected, position);
  for (guint i = 0; i < order->len - kept; i++)
    added[i] = "";

  /* The grid would destroy these cards with their slots, and an undo would have to make new ones.
   */
  for (guint i = 0; i < self->items->len; i++)
    if (gtk_list_item_get_position (self->items->pdata[i]) >= order->len)
      spare_card (self, i);

  g_array_unref (self->order);
  self->order = g_array_ref (order);
  gtk_string_list_splice (self->places, kept, present - kept, added);
  gtk_selection_model_set_selection (self->selection, selected, all);
  update_cards (self);
  on_selection_changed (self);
}

void
cmz_card_view_set_side (CmzCardView *self, int side)
{
  self->side = side;
  update_cards (self);
}

guint
cmz_card_view_get_selection (CmzCardView *self, CmzSet chosen)
{
  guint n = 0;

  memset (chosen, 0, sizeof (CmzSet));
  for (guint position = 0; position < self->order->len; position++)
    if (gtk_selection_model_is_selected (self->selection, position))
      {
        cmz_set_add (chosen, g_array_index (self->order, guint, position));
        n++;
      }
  return n;
}

void
cmz_card_view_select_all (CmzCardView *self, gboolean selected)
{
  if (selected)
    gtk_selection_model_select_all (self->selection);
  else
    gtk_selection_model_unselect_all (self->selection);
}

static void
cmz_card_view_dispose (GObject *object)
{
  CmzCardView *self = CMZ_CARD_VIEW (object);

  g_clear_handle_id (&self->activation, g_source_remove);
  g_clear_pointer (&self->items, g_ptr_array_unref);
  g_clear_pointer (&self->spares, g_ptr_array_unref);
  G_OBJECT_CLASS (cmz_card_view_parent_class)->dispose (object);
}

static void
cmz_card_view_finalize (GObject *object)
{
  g_array_unref (CMZ_CARD_VIEW (object)->order);
  G_OBJECT_CLASS (cmz_card_view_parent_class)->finalize (object);
}

static void
cmz_card_view_class_init (CmzCardViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = cmz_card_view_dispose;
  G_OBJECT_CLASS (klass)->finalize = cmz_card_view_finalize;
  selection_changed = g_signal_new ("selection-changed", CMZ_TYPE_CARD_VIEW, G_SIGNAL_RUN_LAST, 0,
                                    NULL, NULL, NULL, G_TYPE_NONE, 0);
  gtk_widget_class_set_template_from_resource (widget_class, CMZ_UI ("card-view"));
  gtk_widget_class_bind_template_child (widget_class, CmzCardView, scroller);
  gtk_widget_class_bind_template_child (widget_class, CmzCardView, selection);
  gtk_widget_class_bind_template_child (widget_class, CmzCardView, places);
  gtk_widget_class_bind_template_callback (widget_class, on_setup);
  gtk_widget_class_bind_template_callback (widget_class, on_teardown);
  gtk_widget_class_bind_template_callback (widget_class, on_activate);
  gtk_widget_class_bind_template_callback (widget_class, on_selection_changed);
}

static void
cmz_card_view_init (CmzCardView *self)
{
  self->order = g_array_new (FALSE, FALSE, sizeof (guint));
  self->items = g_ptr_array_new ();
  self->spares = g_ptr_array_new_with_free_func (g_object_unref);
  /* A guess, until there is a card to measure. */
  self->card_size = (GtkRequisition){ .width = 126, .height = 172 };
  gtk_widget_init_template (GTK_WIDGET (self));

  GtkAdjustment *scroll = gtk_scrolled_window_get_vadjustment (self->scroller);
  g_signal_connect_object (scroll, "changed", G_CALLBACK (queue_filling), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (scroll, "value-changed", G_CALLBACK (queue_filling), self,
                           G_CONNECT_SWAPPED);
}
