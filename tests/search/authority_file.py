import io

from cataloging import formats
from profiles.notation import parse_record


def authority(number, *lines, status="n", kind="a", thesaurus="z"):
    fixed = f"080101n|^{kind}n{thesaurus}nnaabn^^^^^^^^^^|a^aaa^^^^^^"
    head = [f"LDR 00000{status}z^^a2200000n^^4500", f"001 {number}", f"008 {fixed}"]
    return parse_record("\n".join([*head, *lines]))


def as_file(*records):
    stream = io.BytesIO()
    with formats.Writer(stream, "iso2709") as writer:
        for record in records:
            writer.write(record)
    return stream.getvalue()


TWAIN = authority(
    1, "100 1# $aTwain, Mark,$d1835-1910", "400 1# $aClemens, Samuel", "400 0# $aSnodgrass"
)
SENOA = authority(2, "100 1# $aŠenoa, August", "400 1# $aŠenoa, A.")
SENOA_SON = authority(3, "100 1# $aŠenoa, Aleksandar", "400 1# $aŠenoa, A.")
FORESTS = authority(4, "040 ## $fnskps", "150 ## $aŠume", "450 ## $aGajevi")
LADO = authority(5, "110 2# $aLado", "400 0# $aLado Hrvatski")
