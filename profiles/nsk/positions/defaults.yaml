LDR/05: {default: n}
LDR/06: {default: a}
LDR/07: {default: m}
LDR/09: {default: a}
LDR/18: {default: i}
