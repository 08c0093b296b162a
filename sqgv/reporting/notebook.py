"""A result as a notebook shows it: the verdict, the section, the ranges and the findings."""

from html import escape

from sqgv.checking.result import Result
from sqgv.reporting.page import figure, stylesheet, verdict_badge, without_controls
from sqgv.reporting.page_tables import findings_table, results_table
from sqgv.reporting.wording import case_title

# The report's styles are nested under this class, so that they leave the notebook alone.
_FRAME = """.sqgv { font: 13px/1.4 "Segoe UI", system-ui, sans-serif; color: #1b1f24;
  background: #fff; max-width: 840px; padding: 8px 12px;
  table { font: inherit; }"""


def notebook_html(result: Result) -> str:
    case = result.case
    sheet = stylesheet("parts")
    title = f"{case.name}: {case_title(case)}" if case.name else case_title(case)
    # The last two classes keep a notebook from reading a user's dollar signs as mathematics.
    html = f"""<style>{_FRAME}
{sheet}}}</style>
<div class="sqgv tex2jax_ignore mathjax_ignore">
<header><b>{escape(title)}</b>{verdict_badge(result)}</header>
{figure(result)}
{"".join(results_table(result))}
<h2>Findings</h2>
{"".join(findings_table(result))}
</div>"""
    return without_controls(html)
