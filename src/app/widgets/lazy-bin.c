#include "src/app/widgets/lazy-bin.h"

struct _CmzLazyBin
{
  AdwBin parent_instance;

  GType child_type;
};

G_DEFINE_FINAL_TYPE (CmzLazyBin, cmz_lazy_bin, ADW_TYPE_BIN)

enum
{
  PROP_CHILD_TYPE = 1
};

GtkWidget *
cmz_lazy_bin_ensure_child (CmzLazyBin *self)
{
  if (adw_bin_get_child (ADW_BIN (self)) == NULL)
    adw_bin_set_child (ADW_BIN (self), g_object_new (self->child_type, NULL));
  return adw_bin_get_child (ADW_BIN (self));
}

static void
cmz_lazy_bin_map (GtkWidget *widget)
{
  cmz_lazy_bin_ensure_child (CMZ_LAZY_BIN (widget));
  GTK_WIDGET_CLASS (cmz_lazy_bin_parent_class)->map (widget);
}

static void
cmz_lazy_bin_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  if (id == PROP_CHILD_TYPE)
    CMZ_LAZY_BIN (object)->child_type = g_value_get_gtype (value);
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
cmz_lazy_bin_class_init (CmzLazyBinClass *klass)
{
  G_OBJECT_CLASS (klass)->set_property = cmz_lazy_bin_set_property;
  GTK_WIDGET_CLASS (klass)->map = cmz_lazy_bin_map;
  g_object_class_install_property (
      G_OBJECT_CLASS (klass), PROP_CHILD_TYPE,
      g_param_spec_gtype ("child-type", NULL, NULL, GTK_TYPE_WIDGET,
                          G_PARAM_WRITABLE | G_PARAM_CONSTRUCT_ONLY | G_PARAM_STATIC_STRINGS));
}

static void
cmz_lazy_bin_init (CmzLazyBin *self)
{
}
