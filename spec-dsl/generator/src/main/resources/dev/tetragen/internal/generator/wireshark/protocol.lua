-- How packets reach the dissector.

local length_field = number_field("length", "The length of the PDU in bits", 16)
local path_field = bits_field("fault_path", "The path of the row that was refused")
local offset_field = number_field("fault_offset", "The first bit of the row that was refused", 32)
local malformed = ProtoExpert.new("tetragen.malformed", "Malformed PDU", expert.group.MALFORMED, expert.severity.ERROR)
local untyped = ProtoExpert.new("tetragen.untyped", "No type to read", expert.group.UNDECODED, expert.severity.WARN)
protocol.fields = all_fields
protocol.experts = { malformed, untyped }

local LENGTH_OCTETS = 2
local FIRST_USER_LINK, LAST_USER_LINK = 147, 162

protocol.prefs.type = Pref.string("Type", default_type, "The type that a packet holds, such as a.b.Pdu")
protocol.prefs.udp = Pref.string("UDP ports", "", "Ports with commas between them, each as PORT or PORT=TYPE")
protocol.prefs.link_type = Pref.uint("Link type", FIRST_USER_LINK, "A user link type, 147 to 162; 0 for none")
protocol.prefs.length = Pref.bool("Packets start with a length", true,
  "Two octets give the length in bits. If not, up to 7 bits after the PDU are padding")

-- The type of each UDP port; "" stands for the type of the preference.
local port_types = {}
local link

-- By UDP port, what an extension does with a packet. It returns whether it has dealt with it.
local carriers = {}

local function listen()
  local udp, links = DissectorTable.get("udp.port"), DissectorTable.get("wtap_encap")
  for port in pairs(port_types) do udp:remove(port, protocol) end
  for port in pairs(carriers) do udp:add(port, protocol) end
  port_types = {}
  for entry in protocol.prefs.udp:gsub("%s*=%s*", "="):gmatch("[^,%s]+") do
    local digits, name = (entry .. "="):match("^(%d+)=([^=]*)=?$")
    local port = tonumber(digits or 0)
    if port >= 1 and port <= 65535 then
      port_types[port] = name
      udp:add(port, protocol)
    else
      report_failure("tetragen.udp: '" .. entry .. "' is not PORT or PORT=TYPE")
    end
  end

  if link then links:remove(link, protocol) end
  link = nil
  local wanted = protocol.prefs.link_type
  if wanted >= FIRST_USER_LINK and wanted <= LAST_USER_LINK then
    link = (wtap_encaps or wtap).USER0 + wanted - FIRST_USER_LINK
    links:add(link, protocol)
  elseif wanted ~= 0 then
    report_failure("tetragen.link_type: " .. decimal(wanted) .. " is not 0, or 147 to 162")
  end
end

local function type_name(pinfo)
  local name = port_types[pinfo.dst_port] or port_types[pinfo.src_port] or ""
  return name ~= "" and name or protocol.prefs.type:match("^%s*(.-)%s*$")
end

-- Returns a cursor over the PDU if there is one, and what is wrong with its frame if anything is.
local function unframe(tvb, tree)
  if not protocol.prefs.length then
    return Cursor.new(tvb, 0, 8 * tvb:len()), tvb:len() < tvb:reported_len() and "the capture cut this packet short"
  end
  if tvb:len() < LENGTH_OCTETS then return nil, "the packet ends before its length" end
  local length, octets = tvb(0, LENGTH_OCTETS):uint(), tvb:len() - LENGTH_OCTETS
  tree:add(length_field, tvb(0, LENGTH_OCTETS)):append_text(length == 1 and " bit" or " bits")
  local wrong = math.ceil(length / 8) ~= octets
    and "the length is " .. counted(length, "bit") .. ", but is followed by " .. counted(octets, "octet")
  return Cursor.new(tvb, LENGTH_OCTETS, math.min(length, 8 * octets)), wrong
end

local function show_fault(cursor, fault)
  local path = path_of(fault.place)
  local message = (path == "" and "" or path .. " ") .. "at bit " .. decimal(fault.offset) .. ": " .. fault.reason
  local item = fault.place.tree:add(offset_field, cursor:octets(fault.offset, fault.width), fault.offset)
  local label = fault.place.label == "" and "" or fault.place.label .. ": "
  item:set_text(cursor:picture(fault.offset, fault.width) .. label .. fault.reason)
  item:add(path_field, cursor:octets(fault.offset, fault.width), path)
  item:add_proto_expert_info(malformed, message)
  return message
end

-- Returns why the PDU was refused, if it was.
local function dissect(cursor, definition, tree)
  local top = { tree = tree, above = "", label = "" }
  local fine, fault = pcall(function()
    read_top(cursor, definition, top)
    if protocol.prefs.length or cursor:left() > 7 then cursor:expect_end(top) end
  end)
  if fine then return nil end
  if type(fault) ~= "table" then error(fault, 0) end
  return show_fault(cursor, fault)
end

function protocol.dissector(tvb, pinfo, root)
  local carrier = carriers[pinfo.dst_port] or carriers[pinfo.src_port]
  if carrier and carrier(tvb, pinfo, root) then return tvb:len() end
  local tree, name = root:add(protocol, tvb()), type_name(pinfo)
  local definition = types[name]
  pinfo.cols.protocol = "Tetragen"
  if not definition then
    local advice = name == "" and "Set the preference tetragen.type" or "The spec has no type '" .. name .. "'"
    tree:add_proto_expert_info(untyped, advice)
    pinfo.cols.info = advice
    return tvb:len()
  end
  local cursor, frame_fault = unframe(tvb, tree)
  if frame_fault then tree:add_proto_expert_info(malformed, frame_fault) end
  local row_fault = cursor and dissect(cursor, definition, tree)
  local names, fault = cursor and cursor.members or {}, frame_fault or row_fault
  if definition[1] ~= "family" or #names == 0 then table.insert(names, 1, definition.name) end
  pinfo.cols.info = table.concat(names, ", ") .. (fault and " [Malformed: " .. fault .. "]" or "")
  return tvb:len()
end

DissectorTable.get("udp.port"):add_for_decode_as(protocol)
protocol.prefs_changed = listen
listen()
