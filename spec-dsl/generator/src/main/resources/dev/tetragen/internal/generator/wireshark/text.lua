-- Text. Each coding gives the code points of some bits, or nothing if a character is not whole,
-- and then the bits with any padding cleared.

local text_codings = {}

-- Where the default alphabet of GSM 03.38 is not ASCII.
local GSM = {
  [0] = 0x40, [1] = 0xA3, [2] = 0x24, [3] = 0xA5, [4] = 0xE8, [5] = 0xE9, [6] = 0xF9, [7] = 0xEC,
  [8] = 0xF2, [9] = 0xC7, [11] = 0xD8, [12] = 0xF8, [14] = 0xC5, [15] = 0xE5, [16] = 0x394, [17] = 0x5F,
  [18] = 0x3A6, [19] = 0x393, [20] = 0x39B, [21] = 0x3A9, [22] = 0x3A0, [23] = 0x3A8, [24] = 0x3A3, [25] = 0x398,
  [26] = 0x39E, [28] = 0xC6, [29] = 0xE6, [30] = 0xDF, [31] = 0xC9, [36] = 0xA4, [64] = 0xA1, [91] = 0xC4,
  [92] = 0xD6, [93] = 0xD1, [94] = 0xDC, [95] = 0xA7, [96] = 0xBF, [123] = 0xE4, [124] = 0xF6, [125] = 0xF1,
  [126] = 0xFC, [127] = 0xE0,
}

local function units(bits, width)
  if #bits % width ~= 0 then return nil end
  local codes = {}
  for at = 1, #bits, width do codes[#codes + 1] = tonumber(bits:sub(at, at + width - 1), 2) end
  return codes
end

function text_codings.latin1(bits)
  return units(bits, 8), bits
end

function text_codings.utf16(bits)
  local halves, codes, high = units(bits, 16), {}, nil
  for _, half in ipairs(halves or {}) do
    if (high ~= nil) ~= (half >= 0xDC00 and half < 0xE000) then return nil end
    if high then
      codes[#codes + 1], high = 0x10000 + (high - 0xD800) * 0x400 + half - 0xDC00, nil
    elseif half >= 0xD800 and half < 0xDC00 then
      high = half
    else
      codes[#codes + 1] = half
    end
  end
  return halves and not high and codes or nil, bits
end

function text_codings.gsm7(bits)
  if #bits % 8 ~= 0 then return nil end
  local lowest_first, codes, padding = bits:gsub("........", string.reverse), {}, #bits % 7
  if padding == 0 and lowest_first:sub(-7) == "0000000" then padding = 7 end
  for at = 1, #bits - padding, 7 do
    local code = tonumber(lowest_first:sub(at, at + 6):reverse(), 2)
    codes[#codes + 1] = GSM[code] or code
  end
  local cleared = lowest_first:sub(1, #bits - padding) .. string.rep("0", padding)
  return codes, (cleared:gsub("........", string.reverse))
end

local function utf8_of(code)
  local tail, room = "", 0x40
  if code < 0x80 then return string.char(code) end
  while code >= room do
    tail, code, room = string.char(0x80 + code % 0x40) .. tail, math.floor(code / 0x40), math.floor(room / 2)
  end
  return string.char(0x100 - 2 * room + code) .. tail
end

-- Returns the text, and the same in quotes. A control character is written as its code in both.
local function text_of(codes)
  local plain, quoted = {}, {}
  for at, code in ipairs(codes) do
    local control = code < 0x20 or (code >= 0x7F and code < 0xA0) or code == 0xFFFE or code == 0xFFFF
    plain[at] = control and string.format("\\u%04x", code) or utf8_of(code)
    quoted[at] = ((code == 0x22 or code == 0x5C) and "\\" or "") .. plain[at]
  end
  return table.concat(plain), '"' .. table.concat(quoted) .. '"'
end
