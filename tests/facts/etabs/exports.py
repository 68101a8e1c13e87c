"""A made-up three-storey building in ETABS's layouts, and ways to save and import it."""

import io
from datetime import date

import openpyxl
import pytest
import xlwt

import facts
from facts import etabs

# SX has Y rows too, and modal rows have huge ratios: neither may reach the description.
STOREYS = """TABLE:  Story Definitions
Tower,Name,Height,Master Story,Similar To,Splice Story
,,m,,,
T1,Azotea,2.5,Yes,None,No
T1,Piso 2,3,No,Azotea,No
T1,Piso 1,4,No,Azotea,No
"""
MASSES = """TABLE:  Mass Summary by Story
Story,UX,UY,UZ
,kg,kg,kg
Azotea,80500.5,80500.5,0
Piso 2,120000,120000,0
Piso 1,125000,125000,0
Base,9000,9000,0
"""
DRIFTS = """TABLE:  Story Drifts
Story,Output Case,Case Type,Step Type,Step Number,Direction,Drift,Label,X,Y,Z
,,,,,,,,m,m,m
Azotea,Modal,LinModEigen,Mode,1,X,0.009,4,12.5,0,9.5
Azotea,SX,LinRespSpec,Max,,X,0.0006,4,12.5,0,9.5
Azotea,SX,LinRespSpec,Max,,Y,0.0002,4,12.5,0,9.5
Azotea,SY,LinRespSpec,Max,,Y,0.0005,7,0,8.25,9.5
Piso 2,SX,LinRespSpec,Max,,X,0.0011,4,12.5,0,7
Piso 2,SY,LinRespSpec,Max,,Y,0.0008,7,0,8.25,7
Piso 1,SX,LinRespSpec,Max,,X,0.0009,4,12.5,0,4
Piso 1,SY,LinRespSpec,Max,,Y,0.0007,7,0,8.25,4
"""
DIAPHRAGMS = """TABLE:  Diaphragm Max Over Avg Drifts
Story,Output Case,Case Type,Step Type,Item,Max Drift,Avg Drift,Ratio,Label
Azotea,Modal,LinModEigen,Mode,Diaph D1 X,0.009,0.00003,300,4
Azotea,SX,LinRespSpec,Max,Diaph D1 X,0.0006,0.0005,1.2,4
Azotea,SX,LinRespSpec,Max,Diaph D1 Y,0.0002,0.0001,2,4
Azotea,SY,LinRespSpec,Max,Diaph D1 Y,0.0005,0.00048,1.042,7
Piso 2,SX,LinRespSpec,Max,Diaph D1 X,0.0011,0.001,1.1,4
Piso 2,SY,LinRespSpec,Max,Diaph D1 Y,0.0008,0.00075,1.067,7
Piso 1,SX,LinRespSpec,Max,Diaph D1 X,0.0009,0.0008,1.125,4
Piso 1,SY,LinRespSpec,Max,Diaph D1 Y,0.0007,0.00065,1.077,7
"""
FORCES = """TABLE:  Story Forces
Story,Output Case,Case Type,Step Type,Location,P,VX,VY,T,MX,MY
,,,,,tonf,tonf,tonf,tonf-m,tonf-m,tonf-m
Azotea,Muerta,LinStatic,,Bottom,80.5,0,0,0,0,0
Azotea,SX,LinRespSpec,Max,Top,0,20.125,3,40,0,0
Azotea,SX,LinRespSpec,Max,Bottom,0,20.125,3,40,7.5,50.3
Azotea,SY,LinRespSpec,Max,Bottom,0,3,22,45,55,7.5
Piso 2,SX,LinRespSpec,Max,Bottom,0,40.5,6,80,25.5,171.8
Piso 2,SY,LinRespSpec,Max,Bottom,0,6,44,90,187,25.5
Piso 1,SX,LinRespSpec,Max,Top,0,50,8,100,25.5,171.8
Piso 1,SX,LinRespSpec,Max,Bottom,0,51.25,8,100,57.5,1376.8
Piso 1,SY,LinRespSpec,Max,Bottom,0,8,55,110,407,57.5
"""
STIFFNESS = """TABLE:  Story Stiffness
Story,Output Case,Case Type,Step Type,Shear X,Drift X,Stiff X,Shear Y,Drift Y,Stiff Y
,,,,tonf,mm,tonf/m,tonf,mm,tonf/m
Azotea,SX,LinRespSpec,Max,20.125,1.25,16100,3,0.25,0
Piso 2,SX,LinRespSpec,Max,40.5,3,13500,6,0.5,0
Piso 1,SX,LinRespSpec,Max,51.25,3.2,16015.6,8,0.6,0
Azotea,SY,LinRespSpec,Max,3,0.2,0,22,1.2,18333.3
Piso 2,SY,LinRespSpec,Max,6,0.5,0,44,2.25,19555.6
Piso 1,SY,LinRespSpec,Max,8,0.6,0,55,2.6,21153.8
"""
CENTRES = """TABLE:  Diaphragm Center Of Mass Displacements
Story,Diaphragm,Output Case,Case Type,Step Type,UX,UY,RZ,Point
,,,,,mm,mm,rad,
Azotea,D1,SX,LinRespSpec,Max,7.3,1.1,0.0001,31
Azotea,D1,SY,LinRespSpec,Max,1.2,5.9,0.0001,31
Piso 2,D1,SX,LinRespSpec,Max,6.1,1,0.0001,32
Piso 2,D1,SY,LinRespSpec,Max,1,4.8,0.0001,32
Piso 1,D1,SX,LinRespSpec,Max,3.2,0.6,0.0001,33
Piso 1,D1,SY,LinRespSpec,Max,0.6,2.6,0.0001,33
"""
EDGES = """TABLE:  Story Max Over Avg Displacements
Story,Output Case,Case Type,Step Type,Direction,Maximum,Average,Ratio
,,,,,cm,cm,
Azotea,SX,LinRespSpec,Max,X,0.82,0.73,1.123
Azotea,SY,LinRespSpec,Max,Y,0.63,0.59,1.068
Piso 2,SX,LinRespSpec,Max,X,0.68,0.61,1.115
Piso 2,SY,LinRespSpec,Max,Y,0.51,0.48,1.063
Piso 1,SX,LinRespSpec,Max,X,0.36,0.32,1.125
Piso 1,SY,LinRespSpec,Max,Y,0.28,0.26,1.077
"""
MODES = """TABLE:  Modal Participating Mass Ratios
Case,Mode,Period,UX,UY,UZ,SumUX,SumUY,SumUZ
,,sec,,,,,,
Modal,1,0.31,0.84,0.01,0,0.84,0.01,0
Modal,2,0.27,0.01,0.86,0,0.85,0.87,0
Modal,3,0.1,0.11,4.7E-05,0,0.96,0.87,0
"""
REACTIONS = """TABLE:  Base Reactions
Output Case,Case Type,Step Type,FX,FY,FZ
,,,tonf,tonf,tonf
SX,LinRespSpec,Max,52,8,0
SY,LinRespSpec,Max,8,56,0
"""
EVERYTHING = (STOREYS, MASSES, DRIFTS, DIAPHRAGMS, FORCES, STIFFNESS, CENTRES, EDGES, MODES, REACTIONS)
CASES = {"case_x": "SX", "case_y": "SY", "drifts": "elastic"}


def cells(text):
    """A table as a workbook holds it."""

    def typed(cell):
        try:
            return float(cell)
        except ValueError:
            return date.fromisoformat(cell) if cell.startswith("2026-") else cell or None

    return [[typed(cell) for cell in line.split(",")] for line in text.splitlines()]


def xlsx(sheets):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(stream)
    return stream.getvalue()


def xls(sheets):
    book, stream = xlwt.Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for down, row in enumerate(rows):
            for across, cell in enumerate(row):
                sheet.write(down, across, cell)
    book.save(stream)
    return stream.getvalue()


def sheets(*tables):
    return {table.split("\n")[0].removeprefix("TABLE:  ")[:31]: cells(table) for table in tables}


def read(*files):
    contents = (file.encode() if isinstance(file, str) else file for file in files)
    return etabs.read_tables((f"tabla{number}", data) for number, data in enumerate(contents, 1))


def imported(*files, into=None, **options):
    return etabs.import_tables(read(*files), etabs.Options(**options), into and facts.parse(into))


def figures(*files, **options):
    """The description without its sources, which differ with the file's layout."""
    data = facts.dump(imported(*files, **options).building)
    del data["sources"]
    return data


def refused(*files, **options):
    with pytest.raises(facts.InputError) as error:
        imported(*files, **options)
    return "\n".join(error.value.describe("en"))


def said(lines):
    return "\n".join(line.en for line in lines)


def along(building, axis, name):
    return [getattr(getattr(storey, axis), name, None) for storey in building.storeys]
