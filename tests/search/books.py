from profiles.notation import parse_record


def book(*lines, year="2008", language="hrv", leader="00000nam^a2200000^i^4500"):
    fixed = f"008 080101s{year:4}    ci            000 0 {language}  ".replace(" ", "^")
    return parse_record("\n".join([f"LDR {leader}", f"008 {fixed[4:]}", *lines]))


def titled(title):
    return f"245 00 $a{title}"
