# NSK's local fields and Aleph's own.
945: {label: Local field, local: yes}
946: {label: Local field, local: yes}
980: {label: Local field, local: yes}
981: {label: Local field, local: yes}
996: {label: Local field, local: yes}
997: {label: Local field, local: yes}
998: {label: Local field, local: yes}
LKR: {label: Local field, local: yes}
OWN: {label: Local field, local: yes}
CAT: {label: Local field, local: yes}
STA: {label: Local field, local: yes}
DEL: {label: Local field, local: yes}
FMT: {label: Format, local: yes, control: yes}
035: {$9: Local number (R)}
