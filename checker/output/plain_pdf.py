"""A page of plain text as a PDF, for saying that there is no report where no browser may be at hand."""

import textwrap
from collections.abc import Iterable

_COLUMNS, _LINES = 95, 50


def plain_pdf(paragraphs: Iterable[str]) -> bytes:
    lines = [line for paragraph in paragraphs for line in textwrap.wrap(paragraph, _COLUMNS)][:_LINES]
    # In hexadecimal, no character of the text can be taken for PDF syntax.
    shown = " ".join(f"<{line.encode('cp1252', 'replace').hex()}> '" for line in lines)
    text = f"BT /F 10 Tf 14 TL 56 790 Td {shown} ET"
    objects = [
        "<</Type/Catalog/Pages 2 0 R>>",
        "<</Type/Pages/Kids[3 0 R]/Count 1>>",
        "<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R/Resources<</Font<</F 5 0 R>>>>>>",
        f"<</Length {len(text)}>>\nstream\n{text}\nendstream",
        "<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>",
    ]
    body, table = "%PDF-1.4\n", f"xref\n0 {len(objects) + 1}\n0000000000 65535 f \n"
    for number, content in enumerate(objects, 1):
        table += f"{len(body):010} 00000 n \n"
        body += f"{number} 0 obj\n{content}\nendobj\n"
    return f"{body}{table}trailer\n<</Size {len(objects) + 1}/Root 1 0 R>>\nstartxref\n{len(body)}\n%%EOF\n".encode()
