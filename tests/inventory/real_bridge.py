"""The scores and grades of structure 7936662 (St 2079 over the A 99 near Putzbrunn), from SIB-Bauwerke.

Source: the records published by RWTH Aachen, https://github.com/AnneGoebels/DamageLocation. The tables
have the layout of an extract from them, with fewer columns.
"""

_GROUPS = {
    "Üb": "390021100000000_BauteilgruppeUeberbau",
    "Un": "390021200000000_BauteilgruppeUnterbau",
    "Fa": "390022160000000_BauteilgruppeFahrbahnuebergang",
    "Ab": "390022170000000_BauteilgruppeAbdichtung",
    "Ka": "390022180000000_BauteilgruppeKappe",
    "Sc": "390022210000000_BauteilgruppeSchutzeinrichtungen",
    "Au": "390022220000000_BauteilgruppeAusstattungen_zustandsnotenBauteilgruppeSonstige_",
    "Le": "390022230000000_BauteilgruppeLeitungen_zustandsnotenBauteilgruppeSonstige_",
    "Be": "390022250000000_BauteilgruppeBelaege",
    "Ge": "390022310000000_BauteilgruppeGelaende",
}
_EXTENTS = {"k": "kleine", "m": "mittlere", "g": "grosse"}
# Number, group, extent and S, V, D.
_FINDINGS = {
    2002: "1Kam001 2Übk001 3Übk000",
    2007: "3Kam001 5Übk001 6Sck010 7Auk001 8Übk001 9Kak001 10Lek001",
    2010: "3Kam001 5Übk001 6Sck010 7Auk001 8Übk001 9Kak001 10Lek001",
    2013: "3Kam001 7Aum001 9Kak001 10Lek001 11Kam001 12Fam001 13Bem011 14Scm001 15Übk001 16Übk001 17Übm002"
    " 18Abk001 19Übm001 20Ung001 21Unk002",
    2016: "3Kam001 7Aum001 10Lek001 11Kam001 12Fam102 13Bem002 14Scm001 15Übk001 20Ung001 21Unk002 "
    "22Unk001 23Auk001 24Unm000 25Gek001 26Kak001 27Kam001 28Kam002 29Sck001 30Fam102 31Fam001 "
    "32Bek001",
    2019: "3Kam000 7Aum001 9Kak001 10Lek001 11Kam001 12Fam001 13Bem002 14Scm001 15Übk001 16Übk001 17Übm002"
    " 18Abk001 19Übm001 20Ung001 21Unk002 22Unk001 23Auk001 24Unm000 25Gek001 26Kak001 27Kam001 "
    "28Kam001 29Sck001 31Fam001 32Bek001 33Übm001 34Kak001 35Kam000 36Beg001 38Aug002 39Aug020 "
    "40Scm001 41Sck001 42Sck001",
}
FINDINGS = "pruefjahr,schaden_nr,bauteilgruppe,menge_allgemein,S,V,D\n" + "".join(
    f"{year},{code[:-6]},{_GROUPS[code[-6:-4]]},"
    f"AllgemeineMengenangabeSchaden_{_EXTENTS[code[-4]]}Schadensausbreitung,{','.join(code[-3:])}\n"
    for year, codes in _FINDINGS.items()
    for code in codes.split()
)
GROUP_GRADES_2019 = {
    "waterproofing": 1.0,
    "surfacing": 1.8,
    "expansion_joint": 1.0,
    "edge_caps": 1.2,
    "safety_equipment": 1.1,
    "superstructure": 1.8,
    "substructure": 1.7,
    "other": 2.2,
}
GRADES = """pruefjahr,pruefart,beginn,abschluss,ebene,zustandsnote,substanzkennzahl,max_S
2002,H,2002-06-18,2002-09-02,Teilbauwerk,1.0,,
2007,H,2007-03-28,2007-04-13,Teilbauwerk,1.0,,
2010,E,2010-07-14,2010-07-14,Teilbauwerk,1.0,,
2013,H,2013-03-19,2013-10-21,Teilbauwerk,1.8,,
2016,E,2016-06-06,2016-06-07,Teilbauwerk,2.3,,1
2019,H,2019-11-27,2020-05-05,Teilbauwerk,2.3,2.0,
2019,H,2019-11-27,2020-05-05,Bauteilgruppe_Belaege,1.8,,
2019,H,2019-11-27,2020-05-05,Bauteilgruppe_sonstiges,2.2,,
"""
