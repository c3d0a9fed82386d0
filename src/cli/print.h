/* Printing a command's results on standard output, as a table or as JSON. */

#pragma once

#include <stdio.h>

#include "maze/base/json.h"
#include "src/cli/args.h"
#include "src/cli/note.h"

/* Decides what goes to standard output; call it before a command runs. Only one file or the JSON
 * can go there, and asking for more is a usage error. If a file goes there, tables go to
 * standard error. */
gboolean cli_share_out_stdout (const CliArgs *args, GError **error);

void cli_print_json (JsonObject *object);

/* A table for people, with its columns lined up. Free a new one with g_ptr_array_unref(). */
typedef GPtrArray CliTable;

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CliTable, g_ptr_array_unref)

CliTable *cli_table_new (void);
/* Adds a row. Tabs in the text separate its cells. */
void cli_table_add (CliTable *table, const char *format, ...) G_GNUC_PRINTF (2, 3);
void cli_table_print (const CliTable *table);

/* Prints @object if --json was given, and @table otherwise. */
void cli_print_result (const CliArgs *args, JsonObject *object, const CliTable *table);
/* Adds @value to @object as the member @name, and to @table as a row with @label. */
void cli_add_number (JsonObject *object, CliTable *table, const char *name, const char *label,
                     double value);

/* Prints the QR code with two rows of squares to a line of text, in black on white whatever the
 * terminal's own colours are. */
void cli_print_qr_code (const char *link, FILE *stream);
