# The ground-segment network of Gianni, D'Ambrogio and Iazeolla's paper on SimArch, in its three federates.
# The paper gives the structure and no figures: ALL PARAMETERS HERE ARE OUR OWN. Times are in milliseconds.
#
# Host A sends each message to host B as TCP segments, with at most four unacknowledged. Gateway 1 cuts each
# into X.25 packets, and gateway 2 puts them together again. Acknowledgements take the same way back.
format: 1
name: Ground segment
components:
  Messages: {type: source, every: {exponential: 400}, class: data, attributes: {bytes: {choice: {600: 5, 2000: 3, 6000: 1}}}, to: Host A}
  Host A: {type: centre, service: {attribute: bytes, times: 0.0005, plus: 0.3}, to: Segment}
  Segment: {type: split, divide: bytes, size: 1460, to: Await window}
  Window: {type: pool, tokens: 4}
  Await window: {type: acquire, pool: Window, to: Token ring}
  # 16 Mbit/s, with half a rotation of the token for each frame
  Token ring:
    type: centre
    service: {by-class: {data: {attribute: bytes, times: 0.0005, plus: 0.25}, ack: 0.28}}
    to: [{component: Gateway 1, class: data}, {component: Open window, class: ack}]
  Open window: {type: release, pool: Window, to: All acknowledged}
  All acknowledged: {type: reassemble, to: Delivered}
  Delivered: {type: sink}

  Gateway 1:
    type: centre
    service: 0.5
    to: [{component: Fragment, class: data}, {component: Token ring, class: ack}]
  Fragment: {type: split, divide: bytes, size: 512, to: WAN out}
  # 128 kbit/s each way, and then three switching stages
  WAN out: {type: centre, service: {attribute: bytes, times: 0.0625, plus: 0.5}, to: {component: Defragment, delay: {erlang: [3, 6], plus: 20}}}
  WAN back: {type: centre, service: 3, to: {component: Gateway 1, delay: {erlang: [3, 6], plus: 20}}}
  Defragment: {type: reassemble, to: Gateway 2}
  Gateway 2:
    type: centre
    service: 0.5
    to: [{component: Ethernet, class: data}, {component: WAN back, class: ack}]

  # 10 Mbit/s
  Ethernet:
    type: centre
    service: {by-class: {data: {attribute: bytes, times: 0.0008, plus: 0.06}, ack: 0.06}}
    to: [{component: Host B, class: data}, {component: Gateway 2, class: ack}]
  Host B: {type: centre, service: {exponential: 1, plus: 0.2}, to: Acknowledge}
  Acknowledge: {type: assign, class: ack, to: Ethernet}
run: {until: 60000, warm-up: 5000}
partitions:
  Main: [Messages, Host A, Segment, Window, Await window, Token ring, Open window, All acknowledged, Delivered]
  Backbone: [Gateway 1, Fragment, WAN*, Defragment, Gateway 2]
  Backup: [Ethernet, Host B, Acknowledge]
