const scripts = (plain: string, small: string) => new Map([...plain].map((letter, i) => [letter, [...small][i]]));

const subscripts = scripts('0123456789+-−=()aehijklmnoprstuvx,', '₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ,');
const superscripts = scripts('0123456789+-−=()iknTp', '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ⁱᵏⁿᵀᵖ');

/** A label outside a picture: `x_{k+1}` becomes `xₖ₊₁`, and `x_{c}`, for which Unicode has no form, `x_c`. */
export function inUnicode(label: string): string {
  return label.replace(/([_^])\{([^{}]*)\}/g, (_, mark: string, script: string) => {
    const letters = [...script].map((letter) => (mark === '_' ? subscripts : superscripts).get(letter));
    if (letters.every(Boolean)) return letters.join('');
    if (mark === '_' && script === '∞') return script;
    return /^\w+$/.test(script) || script.length === 1 ? mark + script : `${mark}(${script})`;
  });
}

/** A label for a spreadsheet's header: `x_{k+1}` becomes `x_(k+1)`. */
export function inAscii(label: string): string {
  return label.replace(/([_^])\{([^{}]*)\}/g, (_, mark: string, script: string) =>
    /^(\w+|\(.*\))$/.test(script) ? mark + script : `${mark}(${script})`,
  );
}
