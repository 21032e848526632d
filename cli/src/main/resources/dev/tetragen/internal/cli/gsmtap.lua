-- GSMTAP: from a MAC block to its layer 3 PDUs, with the types of the TETRA library.
-- It follows the same rules as the command 'read'.

local GSMTAP_PORT, GSMTAP_START, GSMTAP_HEADER = 4729, "\2\5", 16
local SUBSLOT, HALF_SLOT, FULL_SLOT = 92, 124, 268
local BLOCK_SIZES = { [3] = SUBSLOT, [4] = HALF_SLOT, [5] = FULL_SLOT, [6] = HALF_SLOT, [7] = HALF_SLOT }
local NAMESPACES = { ["001"] = "tetra.mm.", ["010"] = "tetra.cmce.", ["101"] = "tetra.mle." }
local LONGEST_SDU, LONGEST_GAP, MULTIFRAME, HYPERFRAME = 2632, 162, 18, 1080

local wiresharks_own = DissectorTable.get("udp.port"):get_dissector(GSMTAP_PORT)

-- A tree that shows nothing, for a reading that only finds a length.
local unseen = setmetatable({}, { __index = function() return function(self) return self end end })

-- `cells` is the state of each carrier on the first pass. `recalled` has what that gave each packet.
local cells, recalled
function protocol.init() cells, recalled = {}, {} end

local function recall(block, key, work)
  if block.memory[key] == nil then block.memory[key] = work() or false end
  return block.memory[key]
end

local function field_of(fields, name)
  local value = fields[name]
  if value ~= none then return value end
end

local function note(block, text)
  block.info[#block.info + 1] = text
end

local function damaged(block, text)
  block.tree:add_proto_expert_info(malformed, text)
  note(block, "[Malformed: " .. text .. "]")
end

-- Returns the value, or nothing after it has shown the fault.
local function show(block, cursor, name, whole)
  local top = { tree = block.tree, above = "", label = "" }
  local fine, value = pcall(function()
    local read_value = subtree(cursor, types[name], types[name].field, top)
    if whole then cursor:expect_end(top) end
    return read_value
  end)
  if fine then return value end
  if type(value) ~= "table" then error(value, 0) end
  note(block, "[Malformed: " .. show_fault(cursor, value) .. "]")
end

local function cursor_over(bits, title)
  local hex = (bits .. string.rep("0", -#bits % 8)):gsub("....", function(nibble)
    return string.format("%x", tonumber(nibble, 2))
  end)
  return Cursor.new(ByteArray.new(hex):tvb(title), 0, #bits)
end

-- TS 100 392-2, annex C.
local function fcs_of(bits)
  local remainder = 0
  for index = 1, #bits do
    local one = (bits:sub(index, index) == "1") ~= (index <= 32)
    remainder = bit.bxor(bit.lshift(remainder, 1), one ~= (remainder < 0) and 0x04C11DB7 or 0)
  end
  return bit.bnot(remainder) % 2 ^ 32
end

local function show_sdu(block, ssi, tm_sdu)
  if tm_sdu == "" then return end
  local llc = show(block, cursor_over(tm_sdu, "TM-SDU"), "tetra.llc.LlcPdu", true)
  if not llc then return end
  if llc.name == "$unknown" then return note(block, "[Not the basic link]") end
  local sdu, fcs = llc.content.tlSdu, field_of(llc.content, "fcs")
  if fcs and fcs ~= fcs_of(sdu) then return damaged(block, "the frame check sequence is wrong") end
  local party = (block.up and "from " or "to ") .. (ssi and decimal(ssi) or "?") .. ": "
  if sdu == "" then return note(block, party .. llc.name) end
  if #sdu <= 3 then return damaged(block, "the TL-SDU is too short for a PDU") end
  local name = (NAMESPACES[sdu:sub(1, 3)] or "") .. (block.up and "Uplink" or "Downlink")
  if not types[name] then return note(block, party .. "[Protocol discriminator " .. sdu:sub(1, 3) .. "]") end
  local cursor, place = cursor_over(sdu:sub(4), "Layer 3 PDU"), #block.info + 1
  show(block, cursor, name, true)
  table.insert(block.info, place, party .. table.concat(cursor.members, ", "))
end

local function address_of(cell, fields, encrypted)
  local holder = field_of(fields, "address") and fields.address.content or fields
  local ssi = field_of(holder, "ssi") or field_of(holder, "ussi") or field_of(holder, "smi")
  local label = field_of(holder, "eventLabel")
  if ssi and label and label > 0 and label < 1023 then cell.labels[label] = not encrypted and ssi or nil end
  return ssi or cell.labels[label or -1]
end

-- Returns the fragments so far, or nothing if they can no longer make a TM-SDU.
local function join(block, bits)
  local before = block.cell.fragments[block.slot]
  local fits = before and before.bits and (block.frame - before.frame) % HYPERFRAME <= LONGEST_GAP
    and #before.bits + #bits <= LONGEST_SDU
  return fits and { ssi = before.ssi, frame = block.frame, bits = before.bits .. bits } or nil
end

local function start(block, ssi, bits)
  local before = block.cell.fragments[block.slot]
  local contested = block.up and before and before.bits and before.ssi ~= ssi
    and (block.frame - before.frame) % HYPERFRAME <= MULTIFRAME
  block.cell.fragments[block.slot] = { ssi = ssi, frame = block.frame, bits = not contested and bits }
end

local function take(block, at, name, fields)
  local sdu = field_of(fields, "tmSdu")
  if not sdu then return end
  local encrypted = field_of(fields, "encrypted") or (field_of(fields, "encryptionMode") or 0) ~= 0
  local ssi = recall(block, "address " .. at, function() return address_of(block.cell, fields, encrypted) end) or nil
  local allocation = field_of(fields, "channelAllocation")
  local augmentation = allocation and field_of(allocation, "augmentation")
  local unreadable = encrypted and "[Encrypted]" or augmentation and augmentation.furtherAugmentation and "[Augmented]"
  local ends = name:find("^MacEnd")
  if field_of(fields, "startsFragmentation") or field_of(fields, "length") == 63 then
    recall(block, at, function() start(block, ssi, not unreadable and sdu) end)
    note(block, unreadable or "[First fragment]")
  elseif ends or name == "MacFrag" then
    local joined = recall(block, at, function()
      local so_far = not unreadable and join(block, sdu) or nil
      block.cell.fragments[block.slot] = not ends and so_far or nil
      return so_far
    end)
    if ends and joined then return show_sdu(block, joined.ssi, joined.bits) end
    note(block, joined and "[Fragment]" or "[Fragment that cannot be joined]")
  elseif unreadable then
    note(block, unreadable)
  else
    show_sdu(block, ssi, sdu)
  end
end

-- Returns the length in octets that the PDU at the cursor states, if it states one.
local function stated_length(cursor, name)
  local at = cursor.at
  local fine, pdu = pcall(subtree, cursor, types[name], types[name].field, { tree = unseen, above = "", label = "" })
  cursor.at = at
  if not fine or pdu.name == "$unknown" or not field_of(pdu.content, "tmSdu") then return nil end
  local length, either = field_of(pdu.content, "length"), field_of(pdu.content, "lengthOrReservation")
  return length and length < 62 and length or either and either < 48 and either or nil
end

-- Returns the offset of what follows each PDU, as the keys of a table.
local function show_block(block, cursor, size)
  local name = size == SUBSLOT and "tetra.mac.Subslot" or block.up and "tetra.mac.Uplink" or "tetra.mac.Downlink"
  local ends, at, last = {}, 0, cursor.limit
  repeat
    if size == HALF_SLOT and cursor.bits:sub(at + 1, at + 2) == "11" then name = "tetra.mac.MacUSignal" end
    cursor.at, cursor.limit = at, last
    local octets = name ~= "tetra.mac.MacUSignal" and stated_length(cursor, name)
    if octets and 8 * octets >= last - at + 8 then
      damaged(block, "a MAC PDU claims " .. counted(octets, "octet") .. ", which pass the end of its block")
      break
    end
    cursor.limit = octets and math.min(last, at + 8 * octets) or last
    local pdu = show(block, cursor, name)
    if not pdu or name == "tetra.mac.MacUSignal" or pdu.name == "$unknown" then break end
    take(block, at, pdu.name, pdu.content)
    if not field_of(pdu.content, "tmSdu") and pdu.name:find("^Mac") then break end -- The null PDU.
    at = cursor.at
    ends[at] = true
  until last - at < 16 or cursor.bits:sub(at + 1, last):find("^1?0*$")
  return ends
end

local function show_packet(tvb, pinfo, root, size, header)
  local arfcn = tvb(4, 2):uint()
  local key = decimal(pinfo.src_port) .. " " .. decimal(arfcn % 0x4000)
  cells[key] = cells[key] or { labels = {}, fragments = {}, last = "", ends = {} }
  recalled[pinfo.number] = recalled[pinfo.number] or {}
  local block = {
    tree = root:add(protocol, tvb()), info = {}, cell = cells[key], memory = recalled[pinfo.number],
    up = size == SUBSLOT or arfcn % 0x8000 >= 0x4000, frame = tvb(8, 4):uint(),
  }
  block.slot = decimal(tvb(3, 1):uint() % 8) .. (block.up and " uplink" or " downlink")
  block.tree:add(tvb(0, header), "GSMTAP: frame " .. decimal(block.frame) .. ", timeslot " .. block.slot)
  local cell, octets = block.cell, tvb:raw(header)
  -- osmo-tetra sends a block again from each of its PDUs on.
  if recall(block, "copy", function()
    return cell.ends[8 * (#cell.last - #octets)] and cell.last:sub(-#octets) == octets
  end) then
    return "[The rest of the last block again]"
  end
  local cursor = Cursor.new(tvb, header, math.min(size, 8 * #octets - 4))
  local ends = show_block(block, cursor, size)
  recall(block, "last", function() cell.last, cell.ends = octets, ends end)
  return #block.info > 0 and table.concat(block.info, "; ") or cursor.members[1] or "MacUSignal"
end

carriers[GSMTAP_PORT] = function(tvb, pinfo, root)
  local tetra = tvb:len() >= GSMTAP_HEADER and tvb:raw(0, 1) .. tvb:raw(2, 1) == GSMTAP_START
  if not tetra and port_types[GSMTAP_PORT] then return false end
  local header, channel = tetra and 4 * tvb(1, 1):uint() or 0, tetra and tvb(12, 1):uint()
  local size = BLOCK_SIZES[channel] or channel == 0 and (tvb:len() - header > 16 and FULL_SLOT or HALF_SLOT)
  if size and header >= GSMTAP_HEADER and header < tvb:len() and tvb:len() == tvb:reported_len() then
    pinfo.cols.protocol = "Tetragen"
    pinfo.cols.info = show_packet(tvb, pinfo, root, size, header)
  elseif wiresharks_own then
    -- It shows a malformed packet itself, and then raises an error too.
    pcall(function() wiresharks_own:call(tvb, pinfo, root) end)
  end
  return true
end

listen()
