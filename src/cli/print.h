/* Results go to standard output, and notes to standard error. */

#pragma once

#include "maze/base/json.h"
#include "src/cli/args.h"
#include "src/cli/note.h"

/* To be called before a command runs. Standard output takes one file or the JSON, and it is wrong
 * usage to ask for more. If a file has it, tables go to standard error. */
gboolean cli_share_out_stdout (const CliArgs *args, GError **error);

void cli_print_json (JsonObject *object);

/* A table for people, with its columns lined up. */
typedef GPtrArray CliTable;

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CliTable, g_ptr_array_unref)

CliTable *cli_table_new (void);
/* Tabs in the text separate the cells. */
void cli_table_add (CliTable *table, const char *format, ...) G_GNUC_PRINTF (2, 3);
void cli_table_print (const CliTable *table);

/* The one or the other, as --json says. */
void cli_print_result (const CliArgs *args, JsonObject *object, const CliTable *table);
/* Adds a number to both. */
void cli_add_number (JsonObject *object, CliTable *table, const char *name, const char *label,
                     double value);
