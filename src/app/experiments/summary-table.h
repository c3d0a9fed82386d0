/* The summary of an experiment. Each row offers the best sets of its runs to the document. */

#pragma once

#include "optimizer/experiments/runs.h"
#include "src/app/widgets/panel.h"

#define CMZ_TYPE_SUMMARY_TABLE (cmz_summary_table_get_type ())
G_DECLARE_FINAL_TYPE (CmzSummaryTable, cmz_summary_table, CMZ, SUMMARY_TABLE, CmzPanel)

void cmz_summary_table_set_runs (CmzSummaryTable *self, GPtrArray *runs);
