#!/tools/busybox sh
# The guest's first process. It runs each line from the console as a command, and reports its exit status.
/tools/busybox --install -s /tools
export PATH=/node:/tools
mount -t proc proc /proc
mount -t sysfs sysfs /sys
mount -t devtmpfs devtmpfs /dev
for module in /modules/*; do insmod "$module"; done
for share in usr node project; do
  mount -t 9p -o trans=virtio,version=9p2000.L,ro,cache=loose,msize=512000 "$share" "/$share"
done

printf 'root:x:0:0::/:/tools/sh\nuser:x:1000:20::/:/tools/sh\n' > /etc/passwd
printf 'root:x:0:\ndialout:x:20:user\n' > /etc/group
chmod 755 /
# libusb hears of a replugged device only through udev.
systemd-udevd --daemon 2>/dev/null

stty -echo -onlcr
cd /project
echo "@exit 0"
while read -r command; do
  sh -c "$command" < /dev/null
  printf '\n@exit %s\n' "$?"
done
