#include "src/event/save-results.h"

#include "src/common/output.h"
#include "src/event/result-tables.h"

gboolean
cmz_save_results (const char *path, const CmzEvent *event, GError **error)
{
  const CmzFormat *format = cmz_format_for_path (path, CMZ_HOLDS_RESULTS, error);
  g_autoptr (CmzOutput) output = format != NULL ? cmz_output_open (path, error) : NULL;

  if (output == NULL)
    return FALSE;
  cmz_results_write_csv (event, output->stream);
  return cmz_output_commit (output, error);
}

gboolean
cmz_save_moves (const char *path, const CmzEvent *event, GError **error)
{
  const CmzFormat *format = cmz_format_for_path (path, CMZ_HOLDS_TABLE, error);
  g_autoptr (CmzOutput) output = format != NULL ? cmz_output_open (path, error) : NULL;

  if (output == NULL)
    return FALSE;
  cmz_moves_write_csv (event, output->stream);
  return cmz_output_commit (output, error);
}
