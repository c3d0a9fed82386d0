/* A GIO module that the tests load into the app, so that their own questions are not taken for its
 * leaks.
 *
 * Now and then the libraries lose the record of an AT-SPI call. Comaze answers no calls on the bus
 * itself, so such a record is never its own. The leak has no stack that leaks.supp could name, so
 * the records are marked as they are made. Everything else is still checked. */

#include <gio/gio.h>

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
#endif

static void (*finish_constructing) (GObject *call);

static void
on_constructed (GObject *call)
{
  finish_constructing (call);
#ifdef __SANITIZE_ADDRESS__
  __lsan_ignore_object (call);
#endif
}

void
g_io_module_load (GIOModule *module)
{
  GObjectClass *call_class = g_type_class_ref (G_TYPE_DBUS_METHOD_INVOCATION);

  /* GIO drops its pointer to the module, which must stay loaded, so the class keeps one. */
  g_type_module_use (G_TYPE_MODULE (module));
  g_type_set_qdata (G_TYPE_DBUS_METHOD_INVOCATION, g_quark_from_string ("bus-calls"), module);
  finish_constructing = call_class->constructed;
  call_class->constructed = on_constructed;
}

void
g_io_module_unload (GIOModule *module)
{
}
