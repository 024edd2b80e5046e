"""Makes the old Excel workbooks beside it, with a writer that shares nothing with Flyball: pip install xlwt."""

import datetime

import xlwt


def shown(code):
    return xlwt.easyxf(num_format_str=code)


book = xlwt.Workbook()
notes = book.add_sheet("Notes")
# Too long for one record, so that the shared texts after it are found only by following the continuations.
notes.write(0, 0, "Ω" * 4200)
sheet = book.add_sheet("Answers")
for column, heading in enumerate(["student", "1a", "1b", "1c", "2"]):
    sheet.write(1, column, heading)
sheet.write(2, 0, 1, shown("0000"))
sheet.write(2, 1, 20)
sheet.write(2, 2, -4.2, shown("0"))
sheet.write(2, 3, 0.056, shown("0%"))
sheet.write(2, 4, "It hunts; often")
sheet.write(3, 0, "0002")
sheet.write(3, 1, 1 / 3)
sheet.write(3, 2, datetime.date(2026, 5, 3), shown("d-mmm"))
sheet.row(3).set_cell_error(3, "#NAME?")
sheet.write(3, 4, "ω grows")
book.save("answers.xls")

book = xlwt.Workbook()
sheet = book.add_sheet("Class")
rows = [
    ["ID", "Roll No.", "Name"],
    ["71", "0001", "Student One"],
    ["72", "0003", "Student Three"],
    ["73", "0002", "Student Twö"],
]
for line, row in enumerate(rows):
    for column, text in enumerate(row):
        sheet.write(line, column, text)
sheet.row(2).hidden = True
sheet.col(1).hidden = True
book.save("hidden.xls")
